"""From an expectation and an observation to a verdict, and from failures to findings."""
