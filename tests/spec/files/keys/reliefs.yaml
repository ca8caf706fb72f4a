version: 1
kind: pair
module: 3
face_width: 25
pinion: {teeth: 20}
wheel: {teeth: 25}
load: {torque: 200}
dynamics: {relief: {pinion: {amount: 15}, wheel: {amount: 10}}, sweep: none}
