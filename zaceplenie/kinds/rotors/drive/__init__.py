"""The cycloid drive as a set: its parts, its play and its loads."""
