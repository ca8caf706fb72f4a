"""The root stress of a gear: its keys, its figures by each method, and its part of the report."""
