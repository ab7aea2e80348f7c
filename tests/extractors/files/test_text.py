import pytest

from extractors.documents import as_read, read_document
from extractors.files.encodings import stated_encoding
from extractors.files.sheets import read_sheets
from extractors.files.text import parse_text
from extractors.files.text.markup import plain_text
from schemas.errors import InputError
from schemas.numbers import readings


@pytest.mark.parametrize(
    ("marked_up", "plain"),
    [
        ("C _{0(-y)}", "C0(-y)"),
        ("$M_{0X}$ [Nm]", "M0X [Nm]"),
        ("[mm <sup>4</sup> ]", "[mm⁴ ]"),
        ("F <sub>y</sub> max", "Fy max"),
        (r"$30 \text{ m/s}^2$", "30 m/s²"),
        (r"$\pm 30\mu$", "± 30μ"),
        ("<b>TW-01-15</b>", "TW-01-15"),
        ("## **Bold** &amp; more", "Bold & more"),
        ("25<sup>1)</sup>", "25¹⁾"),
        ("a < b > c", "a < b > c"),
    ],
)
def test_remnants_of_markup(marked_up, plain):
    assert plain_text(marked_up) == plain


@pytest.mark.parametrize(
    "marked_up",
    [
        "25<sub>1</sub>",
        "25<sub>0.1</sub>",
        "25 <sub>1,2</sub>",
        "25<sub>.1</sub>",
        "25<sub><i>1</i></sub>",
        "<b>25</b><sub>1</sub>",
        '25<sub class="note">1</sub>',
    ],
)
def test_a_subscript_never_becomes_part_of_a_number(marked_up):
    text = plain_text(marked_up)
    assert text.startswith("25") and "₁" in text
    assert {reading.value for reading in readings(text).values()} <= {25}


def headers(table):
    return [[cell.text for cell in table.header_path(col)] for col in range(table.width)]


@pytest.mark.parametrize(
    "source",
    [
        "| No. | C5 | |\n|---|---|---|\n| | min. | max. |\n| A | 20 | 49 |",
        "No.\tC5\t\t\n\tmin.\tmax.\t\nA\t20\t49\t",
        "<table><tr><th rowspan=2>No.<th colspan='2'>C5\n<tr><th>min.<th>max.\n<tr><td>A<td>20<td>49</table>",
    ],
    ids=["pipes", "tabs", "html"],
)
def test_each_form_gives_the_header_tree_caption_and_footnotes(source):
    (table,) = parse_text(f"Rails [mm]\n\n{source}\n\n* on request\n").tables
    assert headers(table) == [["No."], ["C5", "min."], ["C5", "max."]]
    assert (table.caption, table.footnotes) == ("Rails [mm]", ("* on request",))
    last = table.grid[-1][2]
    assert (last.text, last.place.line) == ("49", source.count("\n") + 3)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(tmp_path, encoding, ending):
    path = tmp_path / "catalog.txt"
    path.write_bytes(ending.join(["Größe\tMaß", "15\t0,5"]).encode(encoding))
    assert [cell.text for cell in read_document(path).tables[0].cells] == ["Größe", "Maß", "15", "0,5"]


@pytest.mark.parametrize("encoding", ["utf-16", "utf-32", "idna", "hex"])
def test_a_stated_encoding_that_cannot_read_the_file_is_refused(tmp_path, encoding):
    path = tmp_path / "sheet.csv"
    path.write_bytes("Größe,Maß\n15,2\n".encode("cp1252"))
    with pytest.raises(InputError, match="encoding"), stated_encoding(encoding):
        read_sheets(path)


@pytest.mark.parametrize("hint", ["sep=", '"sep="', "sep=;"])
def test_a_separator_hint_may_name_no_separator(tmp_path, hint):
    path = tmp_path / "sheet.csv"
    path.write_bytes(f"{hint}\r\nSize;Load\r\n15;2\r\n".encode())
    assert list(read_sheets(path)[0].rows())[-1] == (3, ["15", "2"])


@pytest.mark.parametrize("name", ["page.html", "page.xls", "page.md"])
@pytest.mark.parametrize(
    ("rows", "notice"),
    [
        ("<tr hidden><td>B<td>3<td>4", "hidden"),
        ("<tr style='DISPLAY: none'><td>B<td>3<td>4", "hidden"),
        ("<tr id=gone><td>B<td>3<td>4", "hidden"),
        ("<tbody hidden><tr><td>B<td>3<td>4</tbody>", "hidden"),
        ("<tr><td hidden>B<td hidden>3<td hidden>4", "hidden"),
        ("<tr class='odd old'><td>B<td>3<td>4", "struck out"),
    ],
)
def test_html_is_read_alike_under_any_name(tmp_path, name, rows, notice):
    style = "<style>/* was: */tr.old td {text-decoration: line-through} #gone {display: none}</style>"
    last = "<tr><td>C<td><span hidden><b>0</b></span>5<td>6 <sup>1</sup>"
    (path := tmp_path / name).write_text(f"{style}<table><tr><th>No.<th>H<th>W<tr><td>A<td>1<td>2{rows}{last}</table>")
    document = as_read(read_document(path))
    assert " ".join(cell.text for cell in document.tables[0].cells) == "No. H W A 1 2 C 5 6¹"
    ((_, said),) = document.left_out
    assert "'B'" in said and f"is {notice}" in said
    assert len(as_read(read_document(path, with_hidden=True)).tables[0].cells) == (12 if notice == "hidden" else 9)


@pytest.mark.parametrize(
    "rows",
    [
        "<th>No.<th hidden>Old<th>H<th>W<tr><td>A<td hidden>9<td rowspan=2>1<td>2<tr><td>B<td hidden>8<td>3",
        "<th>No.<th>H<th>W<tr><td>A<td rowspan=2>1<td>2<tr><td>B<td hidden>1<td>3",
    ],
    ids=["column", "under a merged cell"],
)
def test_hidden_cells_shift_no_others(rows):
    (table,) = parse_text(f"<table><tr>{rows}</table>").tables
    assert [[cell.text for cell in row] for row in table.grid] == [["No.", "H", "W"], ["A", "1", "2"], ["B", "1", "3"]]


def test_a_table_within_the_table_that_lays_out_a_page():
    inner = "<table><tr><th>No.<th>H<tr><td>A<td>1</table>"
    page = f"<![x]><script>'<table>'</script><table><tr><td><h2>Rails [mm]</h2>{inner}* on request</table>"
    (table,) = parse_text(page, is_web_page=True).tables
    assert (table.caption, table.width, table.footnotes) == ("Rails [mm]", 2, ("* on request",))
