"""Stored runs, and what is done with them: baselines, diffs and merges."""
