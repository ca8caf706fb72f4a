"""A profile as a gear's rack, as its shaper's tooth, or as its own tooth.

Paths of findings are relative to the mapping that holds the keys `profile` and `mirror`.
"""
