"""From a suspicion to a bug report: generate, reduce, bisect, export, scan."""
