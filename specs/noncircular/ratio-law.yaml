# Non-circular gears from a ratio law. It repeats twice in a turn of the driver and averages 2/3, so it closes.
version: 1
kind: noncircular
ratio: 2/3 * (1 + 0.3*cos(2*t))
lobes: [2, 3]
teeth: 36
module: 1.5
backlash: 0.05
