version: 2
kind: hypoid
# expect 1:10 version Upgrade
