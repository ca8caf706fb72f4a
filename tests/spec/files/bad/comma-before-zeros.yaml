version: 1
kind: pair
module: 2
face_width: 20
pinion: {teeth: 20, teeth: 21}
wheel: {teeth: 30}
load: {torque: 1,000}
dynamics: {torques: [1,050]}
# expect 5:21 repeated_key also on line 5
# expect 7:16 ambiguous_number `1.000` or `1000`
# expect 8:22 ambiguous_number `1.050` or `1050`
