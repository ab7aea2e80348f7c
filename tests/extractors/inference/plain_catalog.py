"""A small catalog, of which the tests make twins with one thing changed."""

from extractors.documents import read_document
from extractors.extract import Hints, extract
from schemas.parts import lookup_key
from tests.support import figures

HEADER = ["Model", "H (mm)", "W (mm)", "L (mm)", "C (kN)", "C0 (kN)", "MR (Nm)"]

ROWS = [
    ["QZ15S", "24", "47", "56", "9.1", "15.2", "104"],
    ["QZ15L", "24", "47", "72", "11.8", "21.4", "146"],
    ["QZ20S", "30", "63", "73", "16.4", "26.8", "244"],
    ["QZ25S", "36", "70", "84", "24.5", "37.6", "393"],
]


def extraction_of(path, *columns):
    return extract(path, read_document(path), hints=Hints(columns=columns))


def single(extraction):
    return {(lookup_key(part), name): value for (part, name), (value,) in figures(extraction).items()}


def said(extraction, kind):
    return " ".join(notice.message for notice in extraction.notices if notice.kind == kind)


def with_column(col, heading, cells=None):
    """`cells` makes each cell of its plain figure."""
    rows = [[*row[:col], (cells or "{:g}".format)(float(row[col])), *row[col + 1 :]] for row in ROWS]
    return [*HEADER[:col], heading, *HEADER[col + 1 :]], rows
