"""Motions, envelopes, trimming and contact."""
