version: 1
kind: profile
segments:
  - {type: cycloid, radius: 2, rates: [0.3], turn: 10}
  - {type: multi_involute, radius: -2, rates: [0.3, 0.1], length: 0.5}
  - {type: polyline, count: 3, length: 0.2*i, kink: 2}
  - {type: spline, points: [[3, -0.3], [4, -0.2], [5, -0.4], [6, -0.35], [7, -0.5], [8, -0.3]]}
  - {type: polyline, corners: [[9, 0], [10, 0]]}
