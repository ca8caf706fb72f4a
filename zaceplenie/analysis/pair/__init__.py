"""Gears in mesh: a pair, its shift diagram, and a planetary set."""
