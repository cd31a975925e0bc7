"""From a trace and its expectation to results."""
