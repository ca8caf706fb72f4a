"""`kind: noncircular`."""
