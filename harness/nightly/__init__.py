"""A night of CI: one run for each engine, then one report that compares them with earlier nights."""
