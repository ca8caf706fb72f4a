"""One folder for each kind of spec: its keys, its analysis and its page of the report."""
