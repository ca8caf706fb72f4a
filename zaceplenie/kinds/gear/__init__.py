"""`kind: gear`."""
