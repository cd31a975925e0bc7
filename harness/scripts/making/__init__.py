"""Creating the functions of a text without running the text."""
