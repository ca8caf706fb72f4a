"""A pair whose teeth are not both involutes: its figures come from the contact of the real outlines."""
