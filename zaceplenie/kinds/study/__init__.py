"""`kind: study`."""
