"""Whether a page's own text is worth reading, or the page must be read from its picture."""

from __future__ import annotations

from extractors.model import Box
from extractors.tables.geometry import height, width, x_overlap, y_overlap
from extractors.tables.page import UNMAPPED, Page

#: A stamp or a page number has no more words than this, and takes no more of the page. A cover's title takes more.
MOST_STAMP_WORDS = 20
MOST_STAMP_AREA = 0.01
#: The share of its page that a scan covers, whole or in strips.
LEAST_SCAN_AREA = 0.7


def has_text(page: Page) -> bool:
    words = [word for word in page.words if word.text.strip(UNMAPPED)]
    if not words or len(words) > MOST_STAMP_WORDS:
        return bool(words)
    sheet, area = Box(0, 0, page.width, page.height), page.width * page.height
    pictured = sum(max(x_overlap(image, sheet), 0) * max(y_overlap(image, sheet), 0) for image in page.images)
    written = sum(width(word.box) * height(word.box) for word in words)
    return pictured < LEAST_SCAN_AREA * area or written > MOST_STAMP_AREA * area
