"""One analysis for each kind of spec: spec in, result out."""
