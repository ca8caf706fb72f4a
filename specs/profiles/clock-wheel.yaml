# A cycloidal clock wheel, composed directly: radial flanks, and epicycloids above the pitch circle.
version: 1
kind: gear
name: Clock wheel
module: 0.5
teeth: 48
tooth:
  mirror: true
  profile:
    parameters: {z: 48, leaves: 8, root: z/2 - 1.57}
    start: {x: -root*sin(180/z), y: root*cos(180/z), heading: 180/z}    # the middle of the gap
    segments:
      - {type: arc, center: [0, 0], until: {polar_angle: 90 + 90/z}}
      - {type: fillet, radius: 0.3}
      - {type: line, kink_before: -90, until: {diameter: z}}
      # The rolling circle is half the pinion's, whose flanks are then radial too.
      - {type: epicycloid, fixed_radius: z/2, rolling_radius: leaves/4, radius: 0, until: {diameter: z + 2.6}}
      - {type: arc, center: [0, 0], until: {x: 0}}
