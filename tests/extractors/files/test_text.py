import pytest

from extractors.documents import read_document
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
