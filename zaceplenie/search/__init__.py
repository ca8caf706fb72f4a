"""Workers that try many designs, and the search for the best one. Nothing here knows a kind."""
