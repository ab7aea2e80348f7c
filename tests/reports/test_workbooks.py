import math

import openpyxl
from python_calamine import CalamineWorkbook

from reports.workbooks import SheetStream, workbook

TEXTS = ["=1+1", '<c s="%"> & </t>', " two\nlines ", "_x0041_", "bell\x07", "額定 ½"]


def written(path, header, rows):
    with workbook(path) as book:
        sheet = SheetStream(book, "Rows", header)
        sheet.add(rows)
        sheet.finish()
    return path


def test_any_text_stays_that_text(tmp_path):
    path = written(tmp_path / "b.xlsx", ["text", "Use"], [[text, 1] for text in TEXTS])
    assert [row[0] for row in CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python()[1:]] == TEXTS
    assert {cell.data_type for cell in openpyxl.load_workbook(path).active["A"]} == {"s"}


def test_values_keep_their_types_and_columns_past_blanks(tmp_path):
    path = written(tmp_path / "b.xlsx", [*"abcde", "Use"], [[None, math.nan, True, 1e-20, [1], 0.25]])
    sheet = openpyxl.load_workbook(path, read_only=True).active
    assert sheet.calculate_dimension() == "A1:F2"
    _, row = sheet.rows
    assert [cell.value for cell in row] == [None, None, True, 1e-20, "[1]", 0.25]
    assert [cell.number_format for cell in row[3::2]] == ["General", "0%"]
