"""One run, from cases to results, with no printing. `run.run` is the way in."""
