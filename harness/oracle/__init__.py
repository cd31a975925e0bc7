"""ECMA-262's rules as pure functions: no I/O, and no engine."""
