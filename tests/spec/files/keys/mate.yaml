version: 1
kind: mate
part: {module: 2, teeth: 30}
tool: {type: gear, teeth: 40}
