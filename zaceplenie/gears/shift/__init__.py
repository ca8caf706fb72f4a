"""The choice of a pair's profile shifts: the diagram, its optimum, and the splits of a given sum."""
