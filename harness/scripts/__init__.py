"""The questions that a user's script asks, and the functions of a file."""
