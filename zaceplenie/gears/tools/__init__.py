"""Racks and shapers: what a designer says of them, and their teeth."""
