"""A PDF goes in, and each page's words and rulings come out, to be made into tables in worker processes.

This is the only folder that touches PDFium's text and paths.
"""

from extractors.pdf.reader import read_pdf
from extractors.tables.joining import join_tables

# Programs import join_tables from here, so it stays.
__all__ = ["join_tables", "read_pdf"]
