# Spans (over k teeth) and sizes over pins from outside this project, in mm, at 20 degrees. All are quoted from
# github.com/jkdesignpro/Machinists-BenchMate, docs/gears.md: the first from KHK's Gear Technical Reference, the
# others from the MESYS calculator.
- {m: 3, z: 24, x: 0.4, k: 4, span: 32.8266}
- {m: 1, z: 20, x: 0, k: 2, pin: 1.7, span: 4.7083, over_pins: 22.2941}
- {m: 1, z: 30, x: -0.0412, k: 3, pin: 1.7, span: 7.7723, over_pins: 32.238}
