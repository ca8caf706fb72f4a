"""What several kinds share: bores, given bodies, materials, loads and motions."""
