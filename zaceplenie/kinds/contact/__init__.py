"""`kind: contact`."""
