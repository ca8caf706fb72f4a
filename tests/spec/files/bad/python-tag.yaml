version: 1
kind: gear
module: !!python/name:os.getcwd
# expect 3:9 syntax no YAML tags
