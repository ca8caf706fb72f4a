"""How large a spec may be. Each limit is far above real use; past it, the spec is refused at once."""

SPEC_BYTES = 1_000_000
DATA_BYTES = 50_000_000
NESTING = 40
VALUES = 200_000
"""Keys and values of a spec, counted after aliases and nested files are expanded."""
CHARACTERS_PER_VALUE = 16
"""A long text counts as several values, for it is as much work."""
FILES = 100
PARAMETERS = 1000
CONDITIONS = 1000
EXPRESSION_LENGTH = 2000
EXPRESSION_DEPTH = 64
MAGNITUDE = 1e15
SEGMENTS = 10_000
TEETH = 10_000
FAULTS = 200
"""After this many faults in one spec, reading stops."""
ROWS = 200_000
ENTITIES = 100_000
"""Of a drawing, with its blocks put in their places."""
CURVES = 500_000
"""The lines, arcs and control points that those entities hold."""
