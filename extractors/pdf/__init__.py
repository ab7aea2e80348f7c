"""A PDF goes in, and each page's words and rulings come out, to be made into tables in worker processes.

This is the only folder that touches PDFium's text and paths.
"""

from extractors.pdf.reader import read_pdf

__all__ = ["read_pdf"]
