"""The attribute vocabulary, units, and the shape of everything that crosses a folder."""
