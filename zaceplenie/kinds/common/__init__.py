"""What several kinds share: bores, given bodies, materials, loads, and the figures of an outline."""
