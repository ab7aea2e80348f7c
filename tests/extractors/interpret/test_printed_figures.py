"""Whole catalogs against the model-labelled answer keys."""

import pytest

from examples.typeset.figures import SAMPLES
from examples.typeset.pages import typeset
from extractors.files.kinds import SAMPLES_FOLDER
from tests.extractors.editions import restyled
from tests.support import answers, extracted, figures

CATALOGS = {
    "igus-drylin-t-us": "sample-igus-us",
    "igus-drylin-t-de": "sample-igus-de",
    "automotion-l1018": "sample-automotion",
}


def key(shared, catalog):
    wanted = {}
    for row in answers(shared, "printed.csv") + answers(shared, "printed-vendor.csv"):
        if row["catalog"] == catalog:
            value = float(f"{float(row['value']):.6g}") if row["value"] else row["text_value"]
            wanted.setdefault((row["part_number"], row["attribute"]), set()).add(value)
    assert wanted
    return wanted


@pytest.mark.parametrize("catalog", CATALOGS)
@pytest.mark.parametrize("form", ["text/{}.txt", "typeset/{}.pdf", "sample"])
def test_every_figure_and_no_wrong_one(shared, catalog, form):
    path = (
        SAMPLES_FOLDER / f"{CATALOGS[catalog]}.pdf" if form == "sample" else shared / "catalogs" / form.format(catalog)
    )
    wanted, found = key(shared, catalog), figures(extracted(path))
    assert {slot: found.get(slot) for slot in wanted} == wanted
    assert [notice for notice in extracted(path).notices if notice.kind != "repair"] == []


@pytest.mark.parametrize(
    ("catalog", "unread"), [("skf-llm-miniature-rail-guides-en", {14}), ("nsk-nh-ns-linear-guides-ru", set())]
)
def test_the_vendors_own_pdfs(shared, catalog, unread):
    extraction = extracted(shared / f"catalogs/vendor/{catalog}.pdf")
    wanted, found = key(shared, catalog), figures(extraction)
    assert {slot: found.get(slot) for slot in wanted} == wanted
    assert {notice.page for notice in extraction.notices if notice.kind != "page"} == unread


@pytest.mark.parametrize("name", SAMPLES)
def test_the_bundled_samples_are_what_the_script_makes(name, tmp_path):
    fresh = typeset(SAMPLES[name](), tmp_path / "fresh.pdf")
    assert figures(extracted(fresh)) == figures(extracted(SAMPLES_FOLDER / f"{name}.pdf"))


#: The first ten lost figures at one time.
@pytest.mark.parametrize("seed", [6, 14, 18, 26, 37, 55, 67, 97, 109, 198, *range(1000, 1010)])
def test_an_edition_in_any_style_gives_the_same_figures(seed, tmp_path):
    name, edition, style = restyled(seed, tmp_path)
    assert figures(extracted(edition)) == figures(extracted(SAMPLES_FOLDER / f"{name}.pdf")), style
