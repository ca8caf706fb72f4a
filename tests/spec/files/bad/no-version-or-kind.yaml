module: 2
# expect 1:1 missing_key `version: 1`
# expect 1:1 missing_key `kind` is missing
