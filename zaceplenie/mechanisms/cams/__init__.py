"""Cams: the follower is the tool, and its law gives the tool's motion."""
