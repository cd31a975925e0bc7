"""The English for deaths, diagnoses and slips. Any layer may ask for it, and none may read it back."""
