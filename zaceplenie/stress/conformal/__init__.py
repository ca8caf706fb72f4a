"""Root stress by conformal mapping, and the closed formulas of Müller's book."""
