"""`kind: form`: standard parts by name. Their shapes and sizes are all in the folder `files`."""
