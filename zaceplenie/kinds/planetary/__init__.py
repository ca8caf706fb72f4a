"""`kind: planetary`."""
