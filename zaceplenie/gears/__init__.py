"""Tools, gears, pairs and their limits."""
