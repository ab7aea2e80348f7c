"""A workbook is read as the person who opens it sees it."""

import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt

from extractors.designs import DesignFile
from extractors.files import encodings
from extractors.files.sheets import read_sheets
from extractors.files.workbooks.number_formats import as_formatted
from extractors.files.workbooks.worksheet import NOT_CALCULATED
from extractors.interpret.user_figures import read_overrides
from schemas.errors import InputError
from tests.support import written

#: Two rows share a merged 300. Below are 40 shown as kg, an error, and a formula that nothing has calculated.
SEEN = [["a", "300"], ["b", "300"], ["c", "40 kg"], ["d", "#DIV/0!"], ["e", NOT_CALCULATED]]
ODS = """<o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
 xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
 xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0"><office:automatic-styles>
<number:number-style style:name="N1"><number:number/><number:text> kg</number:text></number:number-style>
<style:style style:name="ce1" style:data-style-name="N1"/></office:automatic-styles>
<office:body><office:spreadsheet><table:table table:name="S">{}</table:table></office:spreadsheet></office:body>
</o:document-content>"""


def read_workbook(path):
    return {sheet.name: [cells for _, cells in sheet.rows()] for sheet in read_sheets(path)}


def xlsx(path):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("S")
        sheet.write_column(0, 0, "abcde")
        sheet.merge_range(0, 1, 1, 1, 300)
        sheet.write(2, 1, 40, book.add_format({"num_format": '0.0" kg"'}))
        sheet.write_formula(3, 1, "=1/0", None, "#DIV/0!")
        sheet.write_formula(4, 1, "=150*2")


def xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    for row, name in enumerate("abcde"):
        sheet.write(row, 0, name)
    sheet.write_merge(0, 1, 1, 1, 300)
    sheet.write(2, 1, 40, xlwt.easyxf(num_format_str=r"0\ \k\g"))
    sheet.row(3).set_cell_error(1, "#DIV/0!")
    sheet.write(4, 1, xlwt.Formula("150*2"))
    book.save(path)


def ods(path):
    number = 'office:value-type="float" office:value'
    cells = [
        f'<table:table-cell table:number-rows-spanned="2" {number}="300"/>',
        "<table:covered-table-cell/>",
        f'<table:table-cell table:style-name="ce1" {number}="40"/>',
        f'<table:table-cell table:formula="of:=1/0" {number}="0"><text:p>#DIV/0!</text:p></table:table-cell>',
        f'<table:table-cell table:formula="of:=150*2" {number}="0"/>',
    ]
    name = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = (
        f"<table:table-row>{name.format(n)}{cell}</table:table-row>" for n, cell in zip("abcde", cells, strict=True)
    )
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", ODS.format("".join(rows)))


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_merges_units_errors_and_formulas_in_every_format(tmp_path, write):
    write(path := tmp_path / f"book.{write.__name__}")
    assert read_workbook(path) == {"S": SEEN}


def test_a_formula_that_excel_worked_out_may_be_zero_or_empty(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.calc_on_load = False
        sheet = book.add_worksheet("S")
        sheet.write_formula(0, 0, "=1-1", None, 0)
        sheet.write_formula(0, 1, '=""', None, "gone")
        sheet.write(0, 2, 5)
    with zipfile.ZipFile(tmp_path / "a.xlsx") as source, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as copy:
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(b"gone", b""))
    assert read_workbook(tmp_path / "b.xlsx") == {"S": [["0", "", "5"]]}


@pytest.mark.parametrize(
    ("value", "number_format", "seen"),
    [
        (40.25, '0 "kg"', "40.25 kg"),
        (-12, '#,##0.0_)"mm";[Red]\\(#,##0.0\\)" in"', "-12 in"),
        (1500, '0.0,"kN"', "1.5 kN"),
        (3, 'General\\"', '3 "'),
        (3, 'General" ""', '3 "'),
        (4, '"M"0', "M4"),
        (1234.5, "#,##0.00_);(#,##0.00)", "1234.5"),
        (1234.5, "0.00E+00", "1234.5"),
        (0, '0" N";-0" N";"-"', "0"),
    ],
)
def test_number_formats(value, number_format, seen):
    assert as_formatted(value, number_format) == seen


def read(path, **options):
    (batch,) = file = DesignFile(path, **options)
    return batch.valid, list(batch.invalid["reason"]), file.warnings


def test_a_tall_row_is_one_design_and_formats_dress_counts_and_shares(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["mounting", "load_n", "carriages_per_rail", "safety_factor", "reliability_percent"])
    book.active.append(["vertical", 40, 1, 1.5, 0.95])
    for cell, number_format in zip(book.active[2], ("@", '0" kg"', '0" pcs"', "0%", "0%"), strict=True):
        cell.number_format = number_format
    for column in "ABCDE":
        book.active.merge_cells(f"{column}2:{column}3")
    book.save(tmp_path / "d.xlsx")
    valid, faults, _ = read(tmp_path / "d.xlsx")
    assert (valid[["load_n", "safety_factor", "reliability_percent"]].to_numpy().tolist(), faults) == (
        [[392.266, 1.5, 95]],
        [],
    )


def test_a_row_of_units_full_width_digits_and_a_row_of_totals(tmp_path):
    rows = [
        "design,mounting,load,load above,life,rails",
        ",-,[kg],in,km,pcs",
        "Total,ｌａｔｅｒａｌ,４０,１．５,,",
        "Total:,,40,,,",
    ]
    valid, faults, warnings = read(written(tmp_path / "d.csv", "\n".join(rows)))
    assert (valid[["load_n", "load_above_mm"]].to_numpy().tolist(), faults) == ([[392.266, 38.1]], [])
    assert warnings == ["row 4 is a row of totals, and is passed over"]
    with pytest.raises(InputError, match="two units"):
        read(written(tmp_path / "d.csv", "mounting,load_n\n,kg\nvertical,40"))


def test_overrides_follow_the_same_rules(tmp_path):
    book = openpyxl.Workbook()
    for row in (["part", "attribute", "value", "reason"], ["A", "length", 3, "measured"], [None, "width", 2]):
        book.active.append(row)
    book.active["C2"].number_format = '0" in"'
    book.active.merge_cells("A2:A3")
    book.active.merge_cells("D2:D3")
    book.save(tmp_path / "o.xlsx")
    assert [each[:3] for each in read_overrides(tmp_path / "o.xlsx")] == [("A", "length", 76.2), ("A", "width", 2)]


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("shift_jis", "昇降テーブル 第1号機"),
        ("gbk", "焊接工作台 一号线"),
        ("cp949", "용접 테이블 1호기"),
        ("cp1252", "Größe à côté"),
    ],
)
def test_a_code_page_of_which_the_detector_is_sure(tmp_path, encoding, name):
    (tmp_path / "d.csv").write_bytes(f"design,mounting,load_n\n{name},vertical,5\n".encode(encoding))
    valid, _, warnings = read(tmp_path / "d.csv")
    assert (valid["design"].item(), warnings) == (name, [])


def test_a_code_page_is_doubted_however_late_it_shows(tmp_path, monkeypatch):
    monkeypatch.setattr(encodings, "_BLOCK", 64)
    rows = "design,mounting,load_n\n" + "plain,vertical,5\n" * 20
    (tmp_path / "d.csv").write_bytes(f"{rows}防护门,vertical,5\n".encode("gbk"))
    assert "give --encoding" in encodings.encoding_doubts(tmp_path / "d.csv")[0]


def test_any_other_code_page_is_doubted_until_it_is_stated(cli, db, tmp_path):
    (tmp_path / "d.csv").write_bytes("design,mounting,load_n\n防护门,vertical,5\n".encode("gbk"))
    assert "give --encoding" in cli("select", "d.csv").err
    ran = cli("select", "d.csv", "--encoding", "gbk")
    assert (ran.out[:3], ran.err) == ("防护门", "")
    assert "is not an encoding" in cli("select", "d.csv", "--encoding", "rot13").err
    (tmp_path / "f.csv").write_bytes("part,attribute,value,unit\nŁoże 20,static_load_down,5,kN\n".encode("cp1250"))
    assert cli("refresh", "f.csv", "--encoding", "cp1250").code == cli("show", "Łoże 20").code == 0
