from collections import defaultdict

import pdfplumber

from extractors.pdf.rendering import render_page
from reports.review.crops import Cropper
from tests.support import SAMPLE_FILES
from warehouse.connection import fetch
from warehouse.reading import reading

RAIL_FIGURES = """SELECT o.*, source_file FROM raw.observations o JOIN editions USING (edition)
WHERE part_number = 'TS-01-30' AND table_number IS NOT NULL AND attribute IN ('max_length', 'rail_screw')"""


def test_a_crop_shows_the_figure_and_whose_it_is(samples_db):
    shown = defaultdict(list)
    with reading(samples_db) as connection:
        cropper = Cropper(connection, render_page)
        for seen in fetch(connection, RAIL_FIGURES).dicts():
            left, top, width, height = cropper.crop(seen).window
            with pdfplumber.open(SAMPLE_FILES[0].with_name(seen["source_file"])) as pdf:
                window = pdf.pages[seen["page"] - 1].within_bbox((left, top, left + width, top + height))
                text = window.extract_text()
            shown[seen["attribute"]].append("TS-01-30" in text and seen["raw_text"] in text)
    assert {name: all(each) for name, each in shown.items()} == {"max_length": True, "rail_screw": True}
