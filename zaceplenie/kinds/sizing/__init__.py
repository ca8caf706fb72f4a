"""`kind: sizing`: the best pairs or planetary sets for a load, a ratio and the room."""
