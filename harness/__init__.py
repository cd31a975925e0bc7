"""fndiff: differential tests for Function.prototype.toString. The public API is `harness.api`."""

__version__ = "0.1.0"
