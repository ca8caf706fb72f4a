"""`kind: study`: sweeps over many designs, and searches for the best one."""
