"""Readers of DXF files, point lists and tables."""
