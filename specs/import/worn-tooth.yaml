# A tooth from a point list, compared with the gear that it should be.
version: 1
kind: profile
name: Worn tooth
file: worn-tooth.csv
nominal: {kind: gear, module: 2, teeth: 20}
require: [deviation.least >= -0.02]
