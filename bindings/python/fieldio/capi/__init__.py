"""The C APIs under their own names: one module for each header."""
