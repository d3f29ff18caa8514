"""Widgets. Each owns its keys and its drawing, takes values in and posts messages out."""
