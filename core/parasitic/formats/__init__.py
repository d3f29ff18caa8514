"""Writing results out. The explorer and the command share every writer here.

A writer returns an `Output`, a lazy stream of text. Prose goes through a `document`, which is
rendered as text, Markdown or LaTeX.
"""
