"""fndiff: differential tests for Function.prototype.toString. The public API is `import fndiff`."""

__version__ = "0.3.0"
