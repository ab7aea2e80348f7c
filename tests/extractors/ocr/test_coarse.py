"""Small pictures, as from a web shop: blurred type, grey rules and JPEG's ripples."""

import numpy as np
import pypdfium2
import pytest
from PIL import Image

from extractors.pdf import read_pdf
from extractors.pdf.picture_files import read_frame
from extractors.tables.page import UNMAPPED
from schemas.extraction import DOUBTFUL_BELOW
from tests.extractors.ocr.scanner import needs_ocr
from tests.extractors.sheet import Sheet

ROWS = [
    ["Model", "Height", "Length", "Load", "Mass"],
    ["RG20S", "30", "77.5", "17.7", "2.4"],
    ["RG20L", "30", "92.2", "21.8", "2.3"],
    ["RG25S", "40", "84", "26.4", "3.5"],
    ["RG25L", "40", "42.1", "32.7", "7.5"],
]


def drawn(tmp_path, scale, style="grid"):
    sheet = Sheet(tmp_path / "drawn.pdf", (230, 90))
    sheet.canvas.setLineWidth(0.4)
    sheet.table(ROWS, 8, 8, style=style)
    sharp = pypdfium2.PdfDocument(sheet.save())[0].render(scale=6).to_pil().convert("RGB")
    return sharp.resize((round(230 * scale), round(90 * scale)), Image.LANCZOS)


def coarse_table(tmp_path, scale, quality, style="grid"):
    drawn(tmp_path, scale, style).save(path := tmp_path / "shop.jpg", quality=quality)
    (table,) = read_pdf(path).tables
    return table


@pytest.mark.parametrize("mode", ["RGB", "L"])
def test_a_jpeg_loses_its_ripples(tmp_path, mode):
    (clean := drawn(tmp_path, 1.5).convert(mode)).save(path := tmp_path / "shop.jpg", quality=30)
    with Image.open(path) as stored:
        before, after = (np.asarray(each.convert("L"), float) for each in (stored, read_frame(path, 1)))
    is_paper = np.asarray(clean.convert("L")) == 255
    is_inner = is_paper[:, 1:] & is_paper[:, :-1]
    assert np.square(np.diff(after)[is_inner]).mean() < 0.8 * np.square(np.diff(before)[is_inner]).mean()


@needs_ocr
@pytest.mark.parametrize(("scale", "quality", "style"), [(1.45, 50, "grid"), (1.7, 35, "grid"), (1.6, 40, "tiles")])
def test_neither_the_pieces_of_a_rule_nor_its_echoes_reach_the_cells(tmp_path, scale, quality, style):
    table = coarse_table(tmp_path, scale, quality, style)
    missed = [cell.text for cell in table.cells if cell.text != ROWS[cell.row][cell.col]]
    assert (len(table.cells), table.header_rows) == (25, 1)
    assert missed in ([], [f"{UNMAPPED * 2}.{UNMAPPED}"])


@needs_ocr
@pytest.mark.parametrize(("scale", "quality"), [(0.9, 40), (1.0, 25)])
def test_figures_a_few_pixels_high_are_right_or_unreadable(tmp_path, scale, quality):
    table = coarse_table(tmp_path, scale, quality)
    legible = [cell for cell in table.cells if cell.row and cell.col and UNMAPPED not in cell.text]
    assert (table.header_rows, table.width) == (1, 5)
    assert [cell.text for cell in legible] == [ROWS[cell.row][cell.col] for cell in legible] != []


@needs_ocr
@pytest.mark.parametrize(
    ("text", "gap", "confidence", "kept", "is_sure"),
    [
        ("24", 2, 1.0, "24", True),
        ("24", 2, 0.96, "24", False),
        ("24", 2, 0.85, UNMAPPED * 2, False),
        ("24", 8, 1.0, UNMAPPED * 2, False),
        ("2⁴", 2, 1.0, UNMAPPED * 2, False),
    ],
)
def test_blurred_digits_need_a_high_score_no_room_for_a_point_and_none_raised(text, gap, confidence, kept, is_sure):
    from extractors.model import Box
    from extractors.ocr.runs import Run
    from extractors.ocr.tokens import Token, Type
    from extractors.ocr.verdicts import Verdict, judge_blurred

    mask = np.zeros((30, 50), np.uint8)
    mask[2:26, 2:16] = mask[2:26, 16 + gap : 30 + gap] = 1
    run = Run(255 * mask, mask, Box(0, 0, 50, 30))
    verdict = judge_blurred(Token(run, run.shapes, []), Verdict(text, confidence), Type(26, 33))
    assert (verdict.text, verdict.confidence >= DOUBTFUL_BELOW) == (kept, is_sure)
