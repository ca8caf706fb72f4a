"""`kind: pair`."""
