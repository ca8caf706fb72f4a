"""The load capacity of a mesh by ISO 6336, AGMA 2101 and VDI 2736: one factor to a function, in mm, N and MPa."""
