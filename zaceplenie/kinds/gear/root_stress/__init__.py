"""The root stress of a loaded gear, by each method."""
