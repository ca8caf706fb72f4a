"""`kind: envelope`."""
