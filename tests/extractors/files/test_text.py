import pytest

from extractors.documents import read_document
from extractors.files.text import parse_text
from extractors.files.text.markup import plain_text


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
