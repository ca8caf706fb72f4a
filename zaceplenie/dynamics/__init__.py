"""Vibration of a mesh."""
