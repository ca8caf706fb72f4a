"""`kind: cam`."""
