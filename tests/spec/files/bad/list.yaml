- 1
- 2
# expect 1:1 wrong_type A spec is a mapping
