"""Tables and text from any PDF. Knows no vendor."""

from extractors.pdf.join import join_tables
from extractors.pdf.reader import read_pdf

__all__ = ["join_tables", "read_pdf"]
