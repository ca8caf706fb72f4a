"""Stress in a given outline under a given load."""
