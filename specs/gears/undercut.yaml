# Nine teeth without shift: the rack undercuts them. `shift: auto` would be the cure.
version: 1
kind: gear
diametral_pitch: 12
teeth: 9
tool: ISO 53 C
