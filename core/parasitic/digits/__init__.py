"""Digit text, short and in bulk, and numbers as they stand in a sentence."""
