# A Novikov gear, cut by a rack of arcs after GOST 15023-76. Lengths are in modules.
# The rack's figures are for modules up to 3.15 mm, and have not been checked against the standard.
version: 1
kind: gear
parameters:
  module: 2
  teeth: 24
  head_radius: 1.147
  foot_radius: 1.307
  head_centre: 0.3927             # on the datum line, beyond the tooth's axis
  contact_angle: 27
  play: 0.06
  dedendum: 1.05
  # The foot's centre lies on the normal at the mate's point of contact.
  foot_up: (foot_radius - head_radius)*sin(contact_angle)
  foot_across: (foot_radius - head_radius)*cos(contact_angle) + head_centre - play/2
  root_radius: (foot_radius + foot_up + dedendum - foot_across^2/(foot_radius - foot_up - dedendum))/2
  root_angle: asin(foot_across/(foot_radius - root_radius))
  # The common tangent of the head and the foot.
  span: hypot(pi/2 + head_centre + foot_across, foot_up)
  slope: asin(foot_up/span) + acos((head_radius + foot_radius)/span)
module: module
teeth: teeth
addendum: 0.9
tool:
  type: rack
  mirror: true
  pressure_angle: contact_angle
  profile:
    start: {x: 0, y: 1}
    body: left
    segments:
      - {type: line, length: sqrt(head_radius^2 - 1) - head_centre}
      - {type: arc, kink_before: asin(1/head_radius) - 90, radius: -head_radius, turn: asin(1/head_radius) - slope}
      - {type: line, length: sqrt(span^2 - (head_radius + foot_radius)^2)}
      - {type: arc, name: flank, radius: foot_radius, turn: 90 - root_angle - slope}
      - {type: arc, name: fillet, radius: root_radius, turn: root_angle}
