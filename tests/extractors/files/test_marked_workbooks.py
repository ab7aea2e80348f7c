"""Struck, raised and hidden cells in each format of workbook."""

import struct
import tracemalloc
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt

from extractors.designs import DesignFile
from extractors.files.sheets import read_sheets
from extractors.marks import struck
from tests.extractors.files.test_workbooks import ODS

#: Row 2 and column B are hidden.
SEEN = [["58.9¹", f"{struck('90')} 120", struck("7")], ["old"]]


def xlsx(path):
    with xlsxwriter.Workbook(path) as book:
        sheet, line = book.add_worksheet("S"), book.add_format({"font_strikeout": True})
        sheet.write_rich_string(0, 0, "58.9", book.add_format({"font_script": 1}), "1")
        sheet.write_rich_string(0, 1, line, "90", " 120")
        sheet.write(0, 2, 7, line)
        sheet.write(1, 0, "old")
        sheet.set_row(1, options={"hidden": True})
        sheet.set_column(1, 1, options={"hidden": True})


def xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    sheet.write_rich_text(0, 0, ["58.9", ("1", xlwt.easyfont("escapement superscript"))])
    sheet.write_rich_text(0, 1, [("90", xlwt.easyfont("struck_out on")), (" 120", xlwt.easyfont(""))])
    sheet.write(0, 2, 7, xlwt.easyxf("font: struck_out on"))
    sheet.write(1, 0, "old")
    sheet.row(1).hidden = sheet.col(1).hidden = True
    book.save(path)


def ods(path):
    styles = """<style:style style:name="up"><style:text-properties style:text-position="super 58%"/></style:style>
    <style:style style:name="out"><style:text-properties style:text-line-through-type="single"/></style:style>"""
    cell = "<table:table-cell><text:p>{}</text:p></table:table-cell>".format
    first = cell('58.9<text:span text:style-name="up">1</text:span>')
    first += cell('<text:span text:style-name="out">90</text:span><text:s/>120')
    rows = f"""<table:table-column/><table:table-column table:visibility="collapse"/>
    <table:table-row>{first}<table:table-cell table:style-name="out" office:value="7"/></table:table-row>
    <table:table-row table:visibility="filter">{cell("old")}</table:table-row>"""
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "content.xml", ODS.format(rows).replace("<number:number-style", f"{styles}<number:number-style", 1)
        )


def xml(path):
    text = '<Cell><ss:Data ss:Type="String" xmlns="http://www.w3.org/TR/REC-html40">{}</ss:Data></Cell>'.format
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    path.write_text(f"""<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}">
    <Styles><Style ss:ID="out"><Font ss:StrikeThrough="1"/></Style></Styles>
    <Worksheet ss:Name="S"><Table><Column ss:Index="2" ss:Hidden="1"/>
    <Row>{text("58.9<Sup>1</Sup>")}{text("<S>90</S> 120")}
    <Cell ss:Index="3" ss:StyleID="out"><Data ss:Type="Number">7</Data></Cell></Row>
    <Row ss:Hidden="1">{text("old")}</Row></Table></Worksheet></Workbook>""")


def html(path):
    path.write_text("""<html><head><title>Parts</title><style>.out {text-decoration: line-through}</style></head>
    <table><col><col style="display:none"><tr><td>58.9<sup>1</sup><td><s>90</s> 120<td class=out>7
    <tr style="display: none"><td>old</td></tr></table>""")


@pytest.mark.parametrize("write", [xlsx, xls, ods, xml, html])
def test_every_format_gives_the_same_marks(tmp_path, write):
    write(path := tmp_path / "book.xls")
    (sheet,) = read_sheets(path)
    assert ([cells for _, cells in sheet.rows()], sheet.hidden_rows, sheet.hidden_columns) == (SEEN, {2}, {1})


def record(kind, body=b""):
    return (bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])) + bytes([len(body)]) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def xlsb(path, rows, is_short):
    """A text, a number, None for an error, or a list of a number that is shown in kg. The second row is hidden."""
    cells = b""
    for at, row in enumerate(rows):
        cells += record(0, struct.pack("<IIHBBBI", at, 0, 300, 0, 16 * (at == 1), 0, 0))
        for col, cell in enumerate(row, 1):
            place = struct.pack("<II", col, isinstance(cell, list))
            value = cell[0] if isinstance(cell, list) else cell
            kind, body = (
                (3, b"\7")
                if value is None
                else (6, wide(value))
                if isinstance(value, str)
                else (5, struct.pack("<d", value))
            )
            cells += record(kind + 11, place[4:] + body) if is_short and col > 1 else record(kind, place + body)
    size = record(148, struct.pack("<IIII", 0, len(rows) - 1, 1, len(rows[0])))
    styles = record(615, struct.pack("<I", 1)) + record(44, struct.pack("<H", 164) + wide('0" kg"')) + record(616)
    styles += record(617, struct.pack("<I", 2)) + b"".join(
        record(47, struct.pack("<HH12x", 0, each)) for each in (0, 164)
    )
    sheets = record(156, struct.pack("<II", 0, 1) + wide("rId1") + wide("S"))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("xl/workbook.bin", record(131) + record(143) + sheets + record(144) + record(132))
        archive.writestr("xl/styles.bin", record(278) + styles + record(618) + record(279))
        archive.writestr(
            "xl/worksheets/sheet1.bin", record(129) + size + record(145) + cells + record(146) + record(130)
        )
        link = '<Relationship Id="rId1" Type="worksheet" Target="worksheets/sheet1.bin"/>'
        archive.writestr("xl/_rels/workbook.bin.rels", f"<Relationships>{link}</Relationships>")
        link = '<Relationship Id="rId1" Type="{}/officeDocument" Target="xl/workbook.bin"/>'
        link = link.format("http://schemas.openxmlformats.org/officeDocument/2006/relationships")
        archive.writestr("_rels/.rels", f"<Relationships>{link}</Relationships>")
    return path


def designs_in(path):
    (batch,) = file = DesignFile(path)
    return batch, "\n".join(file.warnings)


@pytest.mark.parametrize("is_short", [False, True])
def test_an_xlsb_workbook_shows_its_errors_and_units_and_says_what_it_cannot_show(tmp_path, is_short):
    rows = [["mounting", "load_n", "load_above_mm"], ["vertical", [40], 120], ["vertical", 300, None]]
    batch, warnings = designs_in(xlsb(tmp_path / "d.xlsb", rows, is_short))
    assert batch.valid[["load_n", "load_above_mm"]].to_numpy().tolist() == [[392.266, 120]]
    assert "#DIV/0!" in batch.invalid["reason"].item()
    assert "row 2 is hidden" in warnings
    assert "struck out or raised cannot be told" in warnings


def test_designs_are_read_as_they_look_and_hidden_ones_are_checked(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "d.xlsx") as book:
        sheet, line, raised = (
            book.add_worksheet("D"),
            book.add_format({"font_strikeout": 1}),
            book.add_format({"font_script": 1}),
        )
        sheet.write_row(0, 0, ["design", "mounting", "mass_kg", "load_above_mm"])
        for at, name in enumerate(["marked", "withdrawn", "filtered", "power", "toleranced"], 1):
            sheet.write_row(
                at,
                0,
                [name, "vertical", 10, "5±0.1" if name == "toleranced" else 5],
                line if name == "withdrawn" else None,
            )
        sheet.write_rich_string(1, 2, "40", raised, "1")
        sheet.write_rich_string(1, 3, line, "90", "120")
        sheet.write_rich_string(4, 2, "10", raised, "3")
        sheet.set_row(3, options={"hidden": True})
        loads = book.add_worksheet("Loads")
        loads.write_row(0, 0, ["design", "mass_kg"])
        loads.write_row(1, 0, ["filtered", 3])
        loads.hide()
    batch, warnings = designs_in(path)
    assert batch.valid[["design", "load_n", "load_above_mm"]].to_numpy().tolist() == [
        ["marked", 392.266, 120],
        ["filtered", 98.0665, 5],
    ]
    assert list(batch.invalid["design"]) == ["power", "toleranced"]
    for words in (
        "row 2 has a raised mark",
        "row 2 has text struck",
        "row 3 is struck out",
        "row 4 is hidden",
        "sheet 'Loads' is hidden, and is read",
    ):
        assert words in warnings


def test_a_catalog_loads_what_is_hidden_only_when_asked(cli, tmp_path):
    header = ["Model", "H (mm)", "W (mm)", "L (mm)", "C0 (kN)", "C (kN)"]
    rows = [["QZ15S", 24, 47, 56, 15.2, 9.1], ["QZ20S", 30, 63, 73, 26.8, 16.4], ["QZ25S", 36, 70, 84, 37.6, 24.5]]
    with xlsxwriter.Workbook(tmp_path / "c.xlsx") as book:
        sheet, old = book.add_worksheet("Now"), book.add_worksheet("Old")
        for at, row in enumerate([["Linear guides"], header, *rows]):
            sheet.write_row(at, 0, row)
            old.write_row(at, 0, [row[0].replace("QZ", "QO"), *row[1:]])
        sheet.set_row(3, options={"hidden": True})
        sheet.set_column(5, 5, options={"hidden": True})
        old.hide()
    loaded = ("sql", "SELECT count(*), count(dynamic_load_50km_n) FROM carriages", "--format", "csv")
    said = " ".join(cli("refresh", "c.xlsx").err.split())
    for what in ("row 4 of sheet 'Now' ('QZ20S')", "column 6 of sheet 'Now' ('C (kN)')", "sheet 'Old'"):
        assert f"{what} is hidden, and is left out; --hidden loads it" in said
    assert cli(*loaded).out.split()[-1] == "2,0"
    assert cli("refresh", "c.xlsx", "--hidden").code == 0
    assert cli(*loaded).out.split()[-1] == "6,6"


@pytest.mark.parametrize("rows", [3, 3000])
def test_a_stray_cell_far_below_costs_what_any_cell_does(tmp_path, rows):
    with xlsxwriter.Workbook(path := tmp_path / "d.xlsx") as book:
        sheet = book.add_worksheet()
        for at in range(rows):
            sheet.write_row(at, 0, ["vertical", at, 1, 2])
        sheet.write("A1048576", " ")
    tracemalloc.start()
    (sheet,) = read_sheets(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (sheet.row_count(), peak < 20e6) == (rows, True)


def test_a_web_page_strikes_by_the_class_of_a_row(tmp_path):
    style = ".gone td, .old {text-decoration: line-through} .gone {color: red} @media print {.new {display: none}}"
    rows = "<tr class=gone><td>90<td>7<tr class=new><td>120<td>8"
    (path := tmp_path / "export.xls").write_text(f"<html><style>{style}</style><table>{rows}</table>")
    (sheet,) = read_sheets(path)
    assert [cells for _, cells in sheet.rows()] == [[struck("90"), struck("7")], ["120", "8"]]
    assert not sheet.hidden_rows


def squeezed_xlsx(path):
    book = openpyxl.Workbook()
    for row in (["a", "b"], ["c", "d"]):
        book.active.append(row)
    book.active.row_dimensions[1].height, book.active.row_dimensions[2].height = 8, 0.75
    book.active.column_dimensions["A"].width, book.active.column_dimensions["B"].width = 2, 0.1
    book.save(path)


def squeezed_xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    sheet.write(1, 1, "d")
    sheet.row(1).height, sheet.row(1).height_mismatch, sheet.col(1).width = 15, True, 30
    book.save(path)


def squeezed_ods(path):
    styles = """<style:style style:name="r"><style:table-row-properties style:row-height="0.02cm"/></style:style>
    <style:style style:name="c"><style:table-column-properties style:column-width="0.01in"/></style:style>"""
    rows = """<table:table-column/><table:table-column table:style-name="c"/><table:table-row/>
    <table:table-row table:style-name="r"><table:table-cell office:value="7"/></table:table-row>"""
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("content.xml", ODS.format(rows).replace("<number:n", f"{styles}<number:n", 1))


def squeezed_xml(path):
    table = '<Column Width="40"/><Column Width="0.75"/><Row Height="12"/><Row Height="0.75"/>'
    path.write_text(f"<Workbook><Worksheet><Table>{table}</Table></Worksheet></Workbook>")


@pytest.mark.parametrize("write", [squeezed_xlsx, squeezed_xls, squeezed_ods, squeezed_xml])
def test_what_is_too_small_to_read_is_hidden(tmp_path, write):
    write(path := tmp_path / "book.xls")
    (sheet,) = read_sheets(path)
    assert (sheet.hidden_rows, sheet.hidden_columns) == ({2}, {1})
