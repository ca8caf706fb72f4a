"""`kind: dynamics`."""
