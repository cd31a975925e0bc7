"""What a script's trace should be: by the oracle, or by a compile step's plain shell."""
