"""Rendering cases into programs, and running them in supervised subprocesses."""
