"""Screens compose widgets and route their messages. Most are imported when first opened."""
