"""Lazy results, their declarations, and the conditions of `require`. Nothing here knows a kind."""
