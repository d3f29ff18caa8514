"""The mathematics, on values that have been read. Start with `puzzle`, `order` and `solve`."""
