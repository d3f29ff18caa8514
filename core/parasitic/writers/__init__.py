"""A writer for each kind of result. The explorer and the command share them all."""
