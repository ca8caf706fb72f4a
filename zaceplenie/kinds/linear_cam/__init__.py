"""`kind: linear_cam`."""
