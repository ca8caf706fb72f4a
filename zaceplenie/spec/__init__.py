"""Text to checked, typed specs."""
