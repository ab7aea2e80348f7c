"""The reader against the answer keys of real catalogs."""

import csv
import json
import math
import re
import subprocess
import sys
import unicodedata
from collections import defaultdict
from dataclasses import asdict

import pytest

from extractors.pdf import read_pdf, reader
from extractors.tables.joining import join_tables
from tests import support

#: Factors from the units that the catalogs print to those of the keys.
FACTORS = (1, 1000, 0.001, 4.4482216, 1.3558179)


def key(shared, name, catalog):
    with (shared / "answers" / name).open(encoding="utf-8") as file:
        return [row for row in csv.DictReader(file) if row["catalog"] == catalog]


def squeezed(text):
    return "".join(unicodedata.normalize("NFKC", text).split())


def readings(text):
    figure = re.match(r"[\d.,]*\d", squeezed(text))
    spellings = (figure[0].replace(",", ""), figure[0].replace(".", "").replace(",", ".")) if figure else ()
    return [float(spelling) for spelling in spellings if spelling.count(".") < 2]


@pytest.mark.parametrize(
    ("catalog", "pages"),
    [("skf-llm-miniature-rail-guides-en", [11, 12]), ("nsk-nh-ns-linear-guides-ru", range(16, 26))],
)
def test_each_attribute_stands_in_one_column_of_its_parts_rows(shared, catalog, pages):
    tables = join_tables(read_pdf(shared / "catalogs/vendor" / f"{catalog}.pdf", pages)).tables
    answers = defaultdict(dict)
    for row in key(shared, "printed-vendor.csv", catalog):
        answers[row["attribute"]][squeezed(row["part_number"])] = row
    for attribute, wanted in answers.items():
        found = set()
        for table in tables:
            rows = {part: row for row in table.grid[table.header_rows :] if (part := squeezed(row[0].text)) in wanted}
            if any(all(holds(row[col], wanted[part]) for part, row in rows.items()) for col in range(table.width)):
                found |= set(rows)
        assert found == set(wanted), attribute


@pytest.mark.parametrize("catalog", ["igus-drylin-t-us", "igus-drylin-t-de", "automotion-l1018"])
def test_each_typeset_figure_stands_in_a_row_of_its_part(shared, catalog):
    tables = support.document(shared / "catalogs/typeset" / f"{catalog}.pdf").tables
    rows = [[cell for cell in row if cell] for table in tables for row in table.grid[table.header_rows :]]
    for answer in key(shared, "printed.csv", catalog):
        # Ratings are printed by size alone, and some rows stand for two series.
        size = re.findall(r"\d\d", answer["part_number"])[-1]
        assert any(holds(cell, answer) for row in rows if size in row[0].text for cell in row[1:]), answer


def test_tables_of_one_layout_under_different_titles_stay_apart(shared):
    document = read_pdf(shared / "catalogs/vendor/skf-fx-keyless-bushings-en.pdf", range(11, 15))
    assert len(join_tables(document).tables) == 4


def holds(cell, answer):
    if not answer["value"]:
        return answer["text_value"] in squeezed(cell.text).translate(str.maketrans("МЗ", "M3"))
    value = float(answer["value"])
    return any(
        math.isclose(figure * factor, value, rel_tol=1e-4) for figure in readings(cell.text) for factor in FACTORS
    )


@pytest.mark.parametrize("catalog", ["skf-fx-keyless-bushings-en", "thk-cf-cam-followers-en"])
def test_listed_rows(shared, catalog):
    answers = key(shared, "rows.csv", catalog)
    document = read_pdf(shared / "catalogs/vendor" / f"{catalog}.pdf", [int(row["page"]) for row in answers])
    for answer in answers:
        rows = [row for table in document.tables if table.place.page == int(answer["page"]) for row in table.grid]
        lines = ["|".join(["", *(squeezed(cell.text) for cell in row if cell), ""]) for row in rows]
        assert any(f"|{squeezed(answer['cells'])}|" in line for line in lines), answer


@pytest.mark.parametrize("name", ["vendor/igus-drylin-slt-catalog-outlined-en.pdf", "scanned/automotion-l1018.pdf"])
def test_pages_without_text_are_named(shared, name, without_ocr, monkeypatch):
    # A worker would find OCR where it is installed.
    monkeypatch.setattr(reader, "SMALL_FILE_BYTES", math.inf)
    document = read_pdf(shared / "catalogs" / name)
    assert document.unread_pages == tuple(range(1, document.page_count + 1))


def test_icdar_2013(shared, tmp_path):
    for path in (shared / "icdar2013").glob("*.pdf"):
        tables = [{"cells": [asdict(cell) for cell in table.cells]} for table in read_pdf(path).tables]
        (tmp_path / f"{path.stem}.json").write_text(json.dumps({"tables": tables}), encoding="utf-8")
    command = [sys.executable, shared / "checks/score_icdar.py", shared / "icdar2013", tmp_path]
    assert float(subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()[-1]) > 0.99
