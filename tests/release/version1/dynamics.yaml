# The one-mass model of Ryś and Stachoń at six speeds.
# The damping and both slopes are inferred: they cannot be read in the source.
version: 1
kind: dynamics
force: 10000
base_pitch: 10
stiffness: 600            # N/µm, one tooth pair
mass: 20                  # kg
damping: 50000            # N·s/m, one tooth pair
gap: {type: maag, entry_slope: 0.005, flank_slope: 0.001}
speeds: [1, 10, 15, 20, 25, 35]
