"""Facts about JavaScript that the corpus and the oracle share: syntax, features, built-ins."""
