"""`kind: rack_and_pinion`."""
