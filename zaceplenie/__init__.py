"""Exact plane gearing."""
