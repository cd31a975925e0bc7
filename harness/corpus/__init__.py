"""Reading, checking and expanding YAML into cases."""
