"""Sets a catalog's sentences and tables as a PDF."""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import Any, Literal

from reportlab.lib import colors
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable, KeepTogether, Paragraph, SimpleDocTemplate, Spacer, Table

NOTICE = (
    "Railbook sample. The figures are re-typeset from a vendor's catalog, misprints included. "
    "This is not the vendor's document: confirm every result with the vendor."
)
_MARGIN, _SIZE, _PADDING = 40, 7, 4
_BODY = ParagraphStyle("body", fontName="Helvetica", fontSize=9, leading=13)
_TITLE = ParagraphStyle("title", fontName="Helvetica-Bold", fontSize=15, leading=22)
_CAPTION = ParagraphStyle("caption", fontName="Helvetica-Bold", fontSize=10, leading=14, spaceBefore=8, spaceAfter=5)
_HEADING = ParagraphStyle("heading", fontName="Helvetica-Bold", fontSize=_SIZE, leading=10, alignment=1)


@dataclass
class Sheet:
    caption: str
    #: For each column, its header's lines. Neighbours with the same first line share it.
    header: list[list[str]]
    rows: list[list[str]]


@dataclass
class Catalog:
    title: str
    blocks: list[str | Sheet]
    style: Literal["ruled", "lines", "zebra", "borderless"] = "ruled"
    page_size: tuple[float, float] = A4
    #: Long tables may break over a page, with or without their header again.
    breaks: Literal["never", "repeat", "bare"] = field(default="never")


def sheet(caption: str, header: str, *rows: str) -> Sheet:
    """Cells are parted by `|`, and the lines of a header by `;`."""
    lines = [[line.strip() for line in column.split(";")] for column in header.split("|")] if header else []
    return Sheet(caption, lines, [[cell.strip() for cell in row.split("|")] for row in rows])


def typeset(catalog: Catalog, path: Path) -> Path:
    story: list[Flowable] = [Paragraph(catalog.title, _TITLE), Paragraph(NOTICE, _BODY), Spacer(0, 10)]
    for block in catalog.blocks:
        if isinstance(block, str):
            story.append(Paragraph(block, _BODY))
            continue
        pieces: list[Flowable] = [Paragraph(block.caption, _CAPTION), _table(block, catalog), Spacer(0, 12)]
        story += [KeepTogether(pieces)] if catalog.breaks == "never" else pieces

    def side_tab(canvas: Canvas, _: object) -> None:
        canvas.saveState()
        canvas.translate(catalog.page_size[0] - 16, catalog.page_size[1] / 2)
        canvas.rotate(90)
        canvas.setFont("Helvetica", 8)
        canvas.drawCentredString(0, 0, "Railbook sample, not the vendor's document")
        canvas.restoreState()

    margins: dict[str, Any] = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), _MARGIN)
    document = SimpleDocTemplate(str(path), pagesize=catalog.page_size, title=catalog.title, invariant=True, **margins)
    document.build(story, onFirstPage=side_tab, onLaterPages=side_tab)
    return path


def _width(marked_up: str, font: str) -> float:
    return stringWidth(Paragraph(marked_up, _BODY).getPlainText(), font, _SIZE)


def _table(block: Sheet, catalog: Catalog) -> Table:
    depth = max(map(len, block.header), default=0)
    columns = [lines + [""] * (depth - len(lines)) for lines in block.header]
    widths = [
        max(
            [_width(row[col], "Helvetica") for row in block.rows]
            + [_width(line, "Helvetica-Bold") for line in (columns[col] if columns else [])]
        )
        + 2 * _PADDING
        + 1
        for col in range(len(block.rows[0]))
    ]
    commands: list[Any] = [
        ("FONT", (0, 0), (-1, -1), "Helvetica", _SIZE),
        ("ALIGN", (1, 0), (-1, -1), "CENTER"),
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        ("LEFTPADDING", (0, 0), (-1, -1), _PADDING),
        ("RIGHTPADDING", (0, 0), (-1, -1), _PADDING),
        *_style(catalog.style, depth),
    ]
    for _, group in groupby(range(len(columns)), key=lambda col: columns[col][0]):
        first, *others = group
        if others:
            commands.append(("SPAN", (first, 0), (others[-1], 0)))
    header: list[list[Any]] = [[Paragraph(lines[row], _HEADING) for lines in columns] for row in range(depth)]
    repeat = depth if catalog.breaks == "repeat" else 0
    split_range = (depth + 1, -1)
    return Table(
        [*header, *block.rows], widths, style=commands, repeatRows=repeat, hAlign="LEFT", rowSplitRange=split_range
    )


def _style(style: str, depth: int) -> list[Any]:
    everywhere = ((0, 0), (-1, -1))
    if style == "ruled":
        return [("GRID", *everywhere, 0.4, colors.black)]
    if style == "lines":
        return [("LINEBELOW", (0, max(depth - 1, 0)), (-1, -1), 0.4, colors.black)]
    if style == "zebra":
        heading = [("BACKGROUND", (0, 0), (-1, depth - 1), colors.HexColor("#c9d8e8"))] if depth else []
        return [*heading, ("ROWBACKGROUNDS", (0, depth), (-1, -1), [None, colors.HexColor("#eeeeee")])]
    return []
