# Jelaska's 20/-60 pair: a pinion in a ring, at the shifts that he chose from his chart.
version: 1
kind: pair
name: Jelaska 20/-60
module: 1
tool: {type: shaper, teeth: 22, tip_radius: 0}
tips: clearance
pinion: {teeth: 20, shift: 0.25}
wheel: {teeth: 60, shift: -0.81, internal: true}    # a negative shift thins a ring's teeth
