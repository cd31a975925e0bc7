"""Running a script once on an engine, and reading what the recorder tells."""
