"""PDFium is not thread-safe, even across documents. Whoever reads or draws a PDF holds this for every call into it."""

import threading

PDFIUM_LOCK = threading.RLock()
