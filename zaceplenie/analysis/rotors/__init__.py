"""The kinds that are built on a ring of pins."""
