"""The blocks of a page, their renderers, and the lazy stream that carries any output."""
