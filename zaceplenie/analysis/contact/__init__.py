"""`kind: contact` and `kind: rack_and_pinion`."""
