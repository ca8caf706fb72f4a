"""`kind: profile`."""
