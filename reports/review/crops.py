"""Windows onto catalog pages. A page is drawn once, however many windows show it."""

from __future__ import annotations

import base64
from collections.abc import Callable
from typing import Any, NamedTuple

from warehouse.connection import Connection, fetch

#: From a PDF and a page's number to a WebP picture, and the page's width and height in points.
RenderPage = Callable[[bytes, int], tuple[bytes, float, float]]

_LEAST_WIDTH, _MOST_WIDTH, _MOST_HEIGHT = 340, 520, 130
#: Room beside a table's figures for its part numbers, and above them for its header.
_FOR_NAMES, _FOR_HEADER = 75, 58


class PageImage(NamedTuple):
    name: str
    width: float
    height: float
    uri: str


class Crop(NamedTuple):
    page: str
    window: tuple[float, float, float, float]
    mark: tuple[float, float, float, float]


class Cropper:
    def __init__(self, connection: Connection, render_page: RenderPage, prefix: str = "page") -> None:
        """Pictures are named by the prefix and a number, and no two in one HTML page may have the same name."""
        self._connection, self._render_page, self._prefix = connection, render_page, prefix
        self.images: dict[tuple[str, int], PageImage] = {}
        corners = "SELECT edition, page, table_number, min(x0), min(top) FROM raw.observations GROUP BY ALL"
        self._corners = {row[:3]: row[3:] for row in fetch(connection, corners).rows}

    def crop(self, seen: dict[str, Any]) -> Crop | None:
        """Around an observation: from its table's corner where that fits, so that it shows whose figure it is."""
        if seen["page"] is None or seen["x0"] is None:
            return None
        image = self.image(seen["edition"], seen["page"])
        left, top, width = seen["x0"] - 8, seen["top"] - 16, max(_LEAST_WIDTH, seen["x1"] - seen["x0"] + 16)
        if seen["table_number"] is not None:
            corner = self._corners[seen["edition"], seen["page"], seen["table_number"]]
            left, right = corner[0] - _FOR_NAMES, seen["x1"] + 30
            if right - left <= _MOST_WIDTH:
                width = max(width, right - left)
            left = max(left, right - width)
            top = max(corner[1] - _FOR_HEADER, seen["bottom"] + 18 - _MOST_HEIGHT)
        left, top = max(min(left, seen["x0"] - 4, image.width - width), 0), max(min(top, seen["top"] - 4), 0)
        window = left, top, width, seen["bottom"] + 18 - top
        mark = seen["x0"] - 2, seen["top"] - 2, seen["x1"] - seen["x0"] + 4, seen["bottom"] - seen["top"] + 4
        return Crop(image.name, window, mark)

    def has_page(self, edition: str, number: int | None) -> bool:
        query = "SELECT 1 FROM raw.excerpts WHERE edition = ? AND list_contains(pages, ?)"
        return bool(fetch(self._connection, query, edition, number).rows)

    def image(self, edition: str, number: int) -> PageImage:
        if (edition, number) not in self.images:
            ((pages, pdf),) = fetch(
                self._connection, "SELECT pages, pdf FROM raw.excerpts WHERE edition = ?", edition
            ).rows
            picture, width, height = self._render_page(pdf, pages.index(number) + 1)
            uri = f"data:image/webp;base64,{base64.b64encode(picture).decode()}"
            self.images[edition, number] = PageImage(f"{self._prefix}{len(self.images)}", width, height, uri)
        return self.images[edition, number]
