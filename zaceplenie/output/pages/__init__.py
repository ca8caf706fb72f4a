"""What the report shows of each kind beyond its figures: the module of the kind's name, with `sections(analysis)`."""
