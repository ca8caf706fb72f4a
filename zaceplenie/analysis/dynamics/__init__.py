"""Tooth loads at rest and at speed, from bare numbers or from the teeth of a pair."""
