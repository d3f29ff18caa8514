"""Pieces that any Textual app could use. They know nothing of parasitic numbers."""
