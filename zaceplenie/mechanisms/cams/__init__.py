"""Disc cams: the follower is the tool, and its law of motion is the move."""
