"""Both pages in headless Chromium."""

import shutil

import pandas as pd
import pypdfium2
import pytest

from extractors.interpret.user_figures import read_overrides
from railbook.cli.designs import EXAMPLE_DESIGNS
from reports.feasibility import html
from tests.support import SAMPLE_FILES, load, spec, written

playwright = pytest.importorskip("playwright.sync_api", reason="needs the test extra's playwright")
expect = playwright.expect
BOX = "shape => (({x, y, width}) => ({x, y, width}))(shape.getBBox())"
WIDTH_OF_PAGE_IMAGE = """async () => {
    const image = Object.assign(new Image(), {src: page0.href.baseVal});
    await image.decode();
    return image.width;
}"""
SCRIPT = "<script>alert(1)</script>"


@pytest.fixture
def visit(page, tmp_path):
    def go(name):
        page.goto((tmp_path / name).as_uri())
        return page

    return go


@pytest.fixture
def designs(tmp_path):
    text = EXAMPLE_DESIGNS.read_text("utf-8") + f"{SCRIPT},vertical,4\nbad </script><img src=x>,<b>up</b>,5\n"
    return written(tmp_path / "d.csv", text)


@pytest.mark.parametrize("inline_up_to", [100, 0], ids=["inline", "packed"])
def test_the_report(cli, db, designs, visit, monkeypatch, inline_up_to):
    monkeypatch.setattr(html, "INLINE_UP_TO", inline_up_to)
    assert cli("report", designs, "-o", "r.html").code == 1
    page = visit("r.html")
    names, matrix_names = page.locator("#answers tr:visible a"), page.locator("#matrix tbody th")
    expect(page.locator("h1")).to_have_text("10 of 12 designs are feasible")
    expect(matrix_names).to_have_count(11)
    expect(page.locator("#matrix tr", has_text="Guard door").locator(".chosen")).to_have_text("✓ 6")
    # Its rail's length is nearest its limit, but both tables show the load, and a misfit is told in words.
    track = page.locator("#matrix tr", has_text="Long camera track")
    expect(track.locator(".chosen")).to_have_text("△ 1")
    expect(track.locator(".misfit").first).to_have_text("✗ rail too long")
    expect(page.locator("#answers tr", has_text="Long camera track").locator(".number")).to_have_text(["1 %", "11.8"])

    page.fill("#search", "door")
    expect(matrix_names).to_have_text(["Guard door", "Hanging door"])
    page.select_option("#verdict", "pass")
    expect(names).to_have_text(["Guard door"])
    expect(page.locator("#matrix td").first).to_have_class("pass chosen")
    page.fill("#search", "tw-04")
    expect(page.locator("#matrix thead button")).to_have_text(["TW-04-09", "TW-04-12", "TW-04-15"])
    page.fill("#search", "")
    page.select_option("#verdict", "")

    page.click("#answers th:has-text('Design')")
    expect(names.first).to_have_text(SCRIPT)
    for first in (SCRIPT, "Oven drawer"):
        page.click("#matrix button:text-is('TW-01-20')")
        expect(matrix_names.first).to_have_text(first)
    page.locator("#matrix td[title*='on TW-01-20:']").first.click()
    expect(page.locator("#reason")).to_contain_text("Oven drawer on TW-01-20: fail. The temperature")

    for name in (SCRIPT, "bad </script><img src=x>", "Welding table"):
        names.filter(has_text=name).click()
        expect(page.locator("#designs > details[open] > summary", has_text=name)).to_be_visible()
    welding = page.locator("#d6")
    expect(welding.locator(".sketch .block")).to_have_count(6)
    for words in ("TK-02-20-LLZ-2-1600", "TS-01-20 max length", "Fmax = 3700 N", "The overtravel is 10 mm"):
        expect(welding).to_contain_text(words)
    expect(welding.locator(".phases tbody")).to_have_count(6)
    expect(welding.locator(".cycle .bar")).to_have_count(6)
    page.set_viewport_size({"width": 380, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 380


def test_the_sketch_is_to_scale(cli, db, designs, visit):
    cli("report", designs, "-o", "r.html")
    page = visit("r.html")
    page.click("#answers a:text('Welding table')")
    near_left, near_right, far_left = (page.locator("#d6 .block").nth(at).evaluate(BOX) for at in range(3))
    along, across = near_right["x"] - near_left["x"], near_left["y"] - far_left["y"]
    assert (across / along, near_left["width"] / along) == pytest.approx((500 / 400, 70 / 400), abs=0.02)


def test_a_long_list_is_paged_and_a_longer_one_summarised(cli, db, tmp_path, visit, monkeypatch):
    for name, value in (("FULL_UP_TO", 70), ("LISTED_IN_SUMMARY", 60), ("INLINE_UP_TO", 10)):
        monkeypatch.setattr(html, name, value)
    written(tmp_path / "d.csv", "mounting,load_n\n" + "".join(f"horizontal,{200 * row}\n" for row in range(1, 81)))
    assert cli("report", "d.csv", "-o", "r.html").code == 0
    page = visit("r.html")
    expect(page.locator("h1")).to_contain_text("of 80 designs")
    expect(page.locator(".notice", has_text="only the first 60")).to_contain_text("r.results.parquet")
    page.click("#next")
    expect(page.locator("#matrix tbody th")).to_have_text([str(row) for row in range(51, 61)])
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator("#answers tbody tr:visible")).to_have_count(60)
    assert pd.read_parquet(tmp_path / "r.results.parquet")["design"].nunique() == 80
    printed = [sheet.get_textpage().get_text_range() for sheet in pypdfium2.PdfDocument(page.pdf(format="A5"))]
    # PDFium breaks vertical text into lines of its own.
    of_the_matrix = ["".join(text.split()) for text in printed if text.count("?") > 10]
    assert len(of_the_matrix) > 2
    assert all("TW-01-30" in text or "TW-04-12" in text for text in of_the_matrix)


def test_a_wide_matrix_starts_with_the_best_carriages(cli, db, tmp_path, visit, monkeypatch):
    sizes = range(40, 0, -1)
    figures = (("static_load_down", 20_000, "N"), ("mass", 1, "kg"))
    rows = [f"B{size},{name},{size * each},{unit},R" for size in sizes for name, each, unit in figures]
    load(
        db,
        written(tmp_path / "f.csv", "\n".join(["part,attribute,value,unit,rail", *rows, "R,mass_per_length,1,kg/m"])),
    )
    written(tmp_path / "d.csv", "mounting,load_n,moving,duty\nhorizontal,295000,no,light\n")
    cli("report", "d.csv", "-o", "r.html")
    page = visit("r.html")
    headings = page.locator("#matrix thead button")
    expect(headings).to_have_text([f"B{size}" for size in (*range(30, 41), *range(29, 16, -1))])
    page.check("#every")
    expect(headings).to_have_count(62)


def test_the_review_after_its_sources_are_gone(cli, tmp_path, visit):
    copies = [tmp_path / f"copy of {path.name}" for path in SAMPLE_FILES]
    for path, copy in zip(SAMPLE_FILES, copies, strict=True):
        shutil.copy(path, copy)
    rails = "drylin T\nBestellnummer\tL\t&lt;img src=x&gt;\nTS-04-09\t{}\t1\n"
    copies += [written(tmp_path / f"{length}.txt", rails.format(length)) for length in (1900, 1800)]
    db = tmp_path / "railbook.duckdb"
    load(db, copies[0], *copies[2:])
    for copy in copies:
        copy.unlink()
    assert cli("review", "-o", "v.html").code == 0
    page = visit("v.html")

    page.select_option("#order", "size")
    expect(page.locator("#conflicts summary").first).to_contain_text("mm²")
    page.fill("#search", "TS-04-09 max_length")
    (group,) = page.locator("#conflicts > details:visible").all()
    group.evaluate("group => group.open = true")
    kept, lost = group.locator("article:visible .card").all()[:2]
    expect(kept.locator("mark")).to_have_text("1800")
    expect(lost.locator("svg rect")).to_be_visible()
    assert page.evaluate(WIDTH_OF_PAGE_IMAGE) > 1000
    for words in ("the column '<img src=x>'", "1900 mm", "Static rating (N), by mass"):
        expect(page.locator("body")).to_contain_text(words)

    pasted = "part,attribute,value,unit,reason\n" + lost.locator(".paste").inner_text()
    load(db, overrides=read_overrides(written(tmp_path / "o.csv", pasted)))
    assert spec(db, "TS-04-09", "max_length") == 2000
