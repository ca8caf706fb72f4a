# A convex-concave tooth of circular arcs, composed directly, with its root stress.
version: 1
kind: gear
name: Convex-concave arc tooth
module: 3
teeth: 20
face_width: 25
load: {force: 2000}
tooth:
  mirror: true
  profile:
    parameters: {z: 20, root: z/2 - 1.1}
    start: {x: -root*sin(180/z), y: root*cos(180/z), heading: 180/z}
    segments:
      - {type: arc, radius: -0.5, turn: 45}                          # the root
      - {type: arc, radius: -1.8, until: {diameter: z}, name: flank} # the concave dedendum
      - {type: arc, radius: 1.6, until: {diameter: z + 1.8}}         # the convex addendum
      - {type: arc, center: [0, 0], until: {x: 0}}                   # the tip land
