"""Engines: how they are declared, found and fetched."""
