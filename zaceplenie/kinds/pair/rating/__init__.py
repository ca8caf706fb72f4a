"""The load rating of a mesh: its keys, its results and its part of the report."""
