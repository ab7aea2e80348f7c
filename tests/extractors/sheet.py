"""Small PDFs for the tests, drawn in points from the top left corner."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from extractors.pdf import read_pdf

STYLES = ("grid", "rules", "booktabs", "zebra", "tiles", "borderless")
HEADER = [["Part", "Height", "Load", "Thread"]]
BODY = [["RG-15", "24", "1 670", "M 4"], ["RG-20", "30,5", "12 400", "M 5"], ["RG-25", "36", "860", "M 6"]]
PARTS = HEADER + BODY


@dataclass(frozen=True)
class Look:
    style: str = "rules"
    align: str = "centre"
    size: float = 8
    #: In font sizes: the distance from row to row, and the space between columns.
    pitch: float = 1.7
    gutter: float = 2
    font: str = "Helvetica"
    bold_header: bool = True


class Sheet:
    """In a table's rows, `<` goes on with the cell to its left and `^` with the cell above."""

    def __init__(self, path, size=(595, 842), **options):
        self.path = path
        self.height = size[1]
        self.canvas = Canvas(str(path), pagesize=size, **options)

    def text(self, x, y, text, size=8, font="Helvetica", angle=0):
        """Returns where the text ends."""
        self.canvas.saveState()
        self.canvas.translate(x, self.height - y)
        self.canvas.rotate(angle)
        self.canvas.setFont(font, size)
        self.canvas.drawString(0, 0, text)
        self.canvas.restoreState()
        return x + stringWidth(text, font, size)

    def lines(self, x, y, lines, size=8):
        for index, line in enumerate(lines):
            self.text(x, y + 1.25 * size * index, line, size)

    def rule(self, x0, y0, x1, y1):
        self.canvas.line(x0, self.height - y0, x1, self.height - y1)

    def shade(self, x0, top, x1, bottom, grey=0.85):
        self.canvas.saveState()
        self.canvas.setFillGray(grey)
        self.canvas.rect(x0, self.height - bottom, x1 - x0, bottom - top, stroke=0, fill=1)
        self.canvas.restoreState()

    def table(self, rows, x=50, y=100, header_rows=1, fitting=None, **look):
        """Returns the table's right and bottom edges. The columns fit `fitting`, or else the rows."""
        look = Look(**look)
        widths = [
            max(stringWidth(text, f"{look.font}-Bold", look.size) for text in col)
            for col in zip(*fitting or rows, strict=True)
        ]
        xs = list(accumulate((width + look.gutter * look.size for width in widths), initial=x))
        ys = [y + index * look.pitch * look.size for index in range(len(rows) + 1)]
        self._decorate(xs, ys, header_rows, look.style)
        for row, col, height, width in _cells(rows):
            x0, x1, top, bottom = xs[col], xs[col + width], ys[row], ys[row + height]
            font = f"{look.font}-Bold" if row < header_rows and look.bold_header else look.font
            if look.style == "grid":
                self.canvas.rect(x0, self.height - bottom, x1 - x0, bottom - top)
            elif look.style == "tiles":
                self.shade(x0 + 0.5, top + 0.5, x1 - 0.5, bottom - 0.5, 0.7 if row < header_rows else 0.9)
            elif look.style == "rules" and row + height >= header_rows:
                self.rule(x0, bottom, x1, bottom)
            slack = x1 - x0 - look.gutter * look.size - stringWidth(rows[row][col], font, look.size)
            share = 0.5 if width > 1 else 0 if col == 0 else {"left": 0, "centre": 0.5, "right": 1}[look.align]
            left = x0 + look.gutter * look.size / 2 + share * slack
            self.text(left, (top + bottom) / 2 + 0.3 * look.size, rows[row][col], look.size, font)
        return xs[-1], ys[-1]

    def _decorate(self, xs, ys, header_rows, style):
        if style == "booktabs":
            for y in (ys[0], ys[header_rows], ys[-1]):
                self.rule(xs[0], y, xs[-1], y)
        elif style == "zebra":
            self.shade(xs[0], ys[0], xs[-1], ys[header_rows], 0.7)
            for top, bottom in list(pairwise(ys[header_rows:]))[1::2]:
                self.shade(xs[0], top, xs[-1], bottom)

    def next_page(self):
        self.canvas.showPage()

    def save(self):
        self.canvas.save()
        return self.path

    def read(self):
        return read_pdf(self.save())


def _cells(rows):
    for row, texts in enumerate(rows):
        for col, text in enumerate(texts):
            if text not in ("<", "^"):
                width = next((n for n, other in enumerate(texts[col + 1 :], 1) if other != "<"), len(texts) - col)
                height = next((n for n, other in enumerate(rows[row + 1 :], 1) if other[col] != "^"), len(rows) - row)
                yield row, col, height, width


def written(table):
    """A table in the notation that `Sheet.table` takes."""
    return [
        [
            "" if not cell else "<" if cell.col < col else "^" if cell.row < row else cell.text
            for col, cell in enumerate(cells)
        ]
        for row, cells in enumerate(table.grid)
    ]


def headings(table):
    return [" ".join(cell.text for cell in table.header_path(col)) for col in range(table.width)]


def texts(document):
    return [block.text for block in document.blocks if hasattr(block, "text")]
