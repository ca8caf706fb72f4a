"""`kind: mate`."""
