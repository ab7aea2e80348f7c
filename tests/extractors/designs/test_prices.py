import openpyxl
import pandas as pd
import pytest

from extractors.designs import DesignFile
from extractors.designs.prices import read_prices
from schemas.errors import InputError
from tests.support import written


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Prices;;\n\nPart No.;Price;Lead time\nA 1;1.234,50 €;2 weeks\n", (1234.5, "EUR", 14, None)),
        ('part_number,price,currency,is_approved\nA 1,"$1,234.50",usd,No\n', (1234.5, "USD", None, False)),
        ("Part;Unit price (CHF);Approved\nA 1;40.–;ja\n", (40, "CHF", None, True)),
        ("part,price_eur,lead_time_days\nA 1,12.500,3\n", (12.5, "EUR", 3, None)),
        ("part;price\nA 1;55 €/m\nTotal;55\n", (55, "EUR", None, None)),
        ("Part;Price\n;EUR\nA 1;5\n", (5, "EUR", None, None)),
        ("Part;Price;Lead time\n;[€];weeks\nA 1;5;1\n", (5, "EUR", 7, None)),
        ("part;price;currency\nA 1;;EUR\n", (None, "EUR", None, None)),
        ("part_number,is_approved\nA 1,yes\n", (None, None, None, True)),
        ("part_number,price\nA 1,$3\n", (3, "$", None, None)),
    ],
)
def test_prices_are_read_as_people_write_them(tmp_path, text, wanted):
    (row,), _ = read_prices(written(tmp_path / "p.csv", text))
    assert row[:5] == ("A 1", *wanted)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("A;-3;", "row 2, column 'price': must not be negative"),
        ("A;-€3;", "row 2, column 'price': must not be negative"),
        ("A;3 €;\nB;4;USD", r"two currencies, € \(row 2\) and USD \(row 3\)"),
        ("A;on request;", "row 2, column 'price': 'on request' is not a number"),
        ("A;1.500;", "could be 1.5 or 1500"),
        ("A;3 kg;", "a plain number belongs here"),
        ("A;5 %;", "row 2, column 'price': .*a plain number belongs here"),
        (";%;\nA;5;", "'%' is not a currency"),
        (";3;", "row 2, column 'part_number': is required"),
        ("", "a header but no prices"),
    ],
)
def test_one_bad_cell_refuses_the_list(tmp_path, rows, words):
    with pytest.raises(InputError, match=f"(?s)p.csv.*{words}"):
        read_prices(written(tmp_path / "p.csv", f"part_number;price;currency\n{rows}\n"))


def test_a_currency_counts_that_only_a_cells_format_shows(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Part", "Price"], ["A", 1.234], ["B", 5]):
        book.active.append(row)
    book.active["B2"].number_format = "#,##0.00\\ [$€-407]"
    book.save(tmp_path / "p.xlsx")
    assert [row[1:3] for row in read_prices(tmp_path / "p.xlsx")[0]] == [(1.234, "EUR"), (5, "EUR")]
    book.active["B3"].number_format = '"$"#,##0.00'
    book.save(tmp_path / "p.xlsx")
    with pytest.raises(InputError, match="two currencies"):
        read_prices(tmp_path / "p.xlsx")


def test_a_frame_is_read_by_the_same_rules():
    rows, _ = read_prices(pd.DataFrame({"Part": ["A", "B"], "Price (£)": [2.5, None], "Approved": [True, False]}))
    assert [row[:5] for row in rows] == [("A", 2.5, "GBP", None, True), ("B", None, "GBP", None, False)]


@pytest.mark.parametrize(
    ("cell", "is_good"), [("3 pcs", True), ("", True), ("2.5", False), ("many", False), ("0", False)]
)
def test_a_bad_quantity_is_a_warning_unless_it_is_needed(tmp_path, cell, is_good):
    path = written(tmp_path / "d.csv", f"mounting,mass_kg,Qty (pcs)\nhorizontal,5,{cell}\n")
    file = DesignFile(path)
    assert next(iter(file)).valid["quantity"].tolist() == [3 if "3" in cell else 1]
    assert [each.startswith("row 2, column 'Qty (pcs)'") for each in file.warnings] == [True] * (not is_good)
    assert len(next(iter(DesignFile(path, needs=["quantity"]))).valid) == is_good


@pytest.mark.parametrize("headers", ["Quantity (kg)", "quantity,Qty", "installed_parts"])
def test_a_file_whose_own_columns_resemble_the_new_ones_is_still_read(tmp_path, headers):
    file = DesignFile(
        written(tmp_path / "d.csv", f"mounting,mass_kg,{headers}\nhorizontal,5{',2' * len(headers.split(','))}\n")
    )
    assert (len(next(iter(file)).valid), len(file.warnings)) == (1, 1)
