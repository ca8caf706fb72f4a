version: 1
kind: gear
teeth: 30
# expect 2:1 missing_key `module` or `diametral_pitch`
