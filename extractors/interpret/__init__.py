"""A document's tables and a profile go in, and observations come out."""
