"""Conformal maps fitted to an outline."""
