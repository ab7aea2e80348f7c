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
_MARGIN = 40
_BOLD = {"Helvetica": "Helvetica-Bold", "Times-Roman": "Times-Bold", "Courier": "Courier-Bold"}
_ALIGNMENTS = ("LEFT", "CENTER", "RIGHT")
_BODY = ParagraphStyle("body", fontName="Helvetica", fontSize=9, leading=13)
_TITLE = ParagraphStyle("title", fontName="Helvetica-Bold", fontSize=15, leading=22)
_CAPTION = ParagraphStyle("caption", fontName="Helvetica-Bold", fontSize=10, leading=14, spaceBefore=8, spaceAfter=5)


@dataclass
class Sheet:
    caption: str
    #: For each column, its header's lines. Neighbours with the same first line share it.
    header: list[list[str]]
    rows: list[list[str]]


@dataclass(frozen=True)
class Look:
    """How the tables are set, in points."""

    font: str = "Helvetica"
    size: float = 7
    padding: float = 4
    row_padding: float = 3
    figures: str = "CENTER"
    headings: str = "CENTER"
    #: Of a heading over several columns.
    groups: str = "CENTER"
    has_bold_header: bool = True
    fills_the_page: bool = False


@dataclass
class Catalog:
    title: str
    blocks: list[str | Sheet]
    style: Literal["ruled", "lines", "booktabs", "zebra", "borderless"] = "ruled"
    page_size: tuple[float, float] = A4
    #: Long tables may break over a page, with or without their header again.
    breaks: Literal["never", "repeat", "bare"] = field(default="never")
    look: Look = field(default_factory=Look)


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


def _width(marked_up: str, font: str, size: float) -> float:
    return stringWidth(Paragraph(marked_up, _BODY).getPlainText(), font, size)


def _table(block: Sheet, catalog: Catalog) -> Table:
    depth = max(map(len, block.header), default=0)
    columns = [lines + [""] * (depth - len(lines)) for lines in block.header]
    look = catalog.look
    header_font = _BOLD[look.font] if look.has_bold_header else look.font
    widths = [
        max(
            [_width(row[col], look.font, look.size) for row in block.rows]
            + [_width(line, header_font, look.size) for line in (columns[col] if columns else [])]
        )
        + 2 * look.padding
        + 1
        for col in range(len(block.rows[0]))
    ]
    if look.fills_the_page:
        spare = max(catalog.page_size[0] - 2 * _MARGIN - 12 - sum(widths), 0)
        widths = [width + spare / len(widths) for width in widths]
    commands: list[Any] = [
        ("FONT", (0, 0), (-1, -1), look.font, look.size),
        ("ALIGN", (1, 0), (-1, -1), look.figures),
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        *((f"{side}PADDING", (0, 0), (-1, -1), look.padding) for side in ("LEFT", "RIGHT")),
        *((f"{side}PADDING", (0, 0), (-1, -1), look.row_padding) for side in ("TOP", "BOTTOM")),
        *_style(catalog.style, depth),
    ]

    def heading(text: str, alignment: str) -> Paragraph:
        settings: dict[str, Any] = {"fontName": header_font, "fontSize": look.size, "leading": look.size + 3}
        return Paragraph(text, ParagraphStyle("heading", alignment=_ALIGNMENTS.index(alignment), **settings))

    header: list[list[Any]] = [[heading(lines[row], look.headings) for lines in columns] for row in range(depth)]
    for text, group in groupby(range(len(columns)), key=lambda col: columns[col][0]):
        first, *others = group
        if others:
            commands.append(("SPAN", (first, 0), (others[-1], 0)))
            header[0][first] = heading(text, look.groups)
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
    if style == "booktabs":
        under = [("LINEBELOW", (0, row), (-1, row), 0.4, colors.black) for row in {depth - 1, -1}]
        return [("LINEABOVE", (0, 0), (-1, 0), 0.8, colors.black), *under]
    if style == "zebra":
        heading = [("BACKGROUND", (0, 0), (-1, depth - 1), colors.HexColor("#c9d8e8"))] if depth else []
        return [*heading, ("ROWBACKGROUNDS", (0, depth), (-1, -1), [None, colors.HexColor("#eeeeee")])]
    return []
