version: 1
kind: ｇｅａｒ
module: 1 1/2 mm
teeth: ３０
shift: -½
pressure_angle: 20½°
backlash: 1 µm
tool: {type: rack, tip_radius: 1/5}
