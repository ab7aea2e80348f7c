"""A designer's jobs from start to finish, in Chromium."""

import re

import pytest

from examples.typeset.figures import igus_de
from examples.typeset.pages import Catalog, sheet, typeset
from reports.design_template import write_designs
from tests.railbook.ui.in_browser import REFUSED, downloaded, enter, expect, is_narrow_enough, press, visit
from tests.support import load, query, spec, written
from tests.test_docs import BLOCK, PAGES
from tests.warehouse.test_editions import change

HOSTILE = "<img src=x onerror=alert(1)>\"'&{{7*7}}"
THK_TABLE = {
    "design": "Transfer table",
    "load": "800 kg",
    "rails": "2",
    "carriages_per_rail": "2",
    "carriage_spacing": "0.6 m",
    "rail_spacing": "400",
    "load_along": "120",
    "load_across": "50",
    "load_above": "350",
    "drive": "ball_screw",
    "stroke": "1450",
    "speed": "30 m/min",
    "acceleration": "10",
    "deceleration": "3.333",
    "cycles_per_minute": "6",
    "life_h": "15000",
}


def test_size_thks_horizontal_example(cli, db, workbench, page, tmp_path):
    figures = next(body for _, title, body in BLOCK.findall(PAGES["docs/example.md"]) if title == "thk.csv")
    load(db, written(tmp_path / "thk.csv", figures))
    visit(page, workbench)
    enter(page.locator("#design"), THK_TABLE)
    page.get_by_text("Further masses and forces").click()
    press(page, "Add a mass or a force")
    enter(page.locator("fieldset"), {"name": "Table", "mass": "500", "above": "200 kg"})
    expect(page.locator("fieldset [data-stem=above] .fault")).to_contain_text("kg")
    expect(page.locator("[aria-invalid=true]")).to_have_value("200 kg")
    enter(page.locator("fieldset"), {"above": "200"})
    row = page.locator("#ranking tbody tr").first
    expect(row).to_have_text(re.compile(r"HSR35LA.*pass.*10\.2.*20,600.*19,800"))
    press(page, "HSR35LA")
    for words in ("4 × HSR35LA", "2280 mm long", "7,962", "Calculation sheet"):
        expect(page.locator("#sheet")).to_contain_text(words)
    assert is_narrow_enough(page)

    assert "HSR35LA" in downloaded(page, "Report", tmp_path / "r.html").read_text("utf-8")
    saved = downloaded(page, "Save", tmp_path / "saved.xlsx")
    (best, *_) = cli("select", saved, "--format", "json").rows
    assert (best["part_number"], best["life_km"]) == ("HSR35LA", pytest.approx(20_600, rel=0.005))
    page.reload()
    expect(page.locator("[name=speed]")).to_have_value("30 m/min")
    press(page, "Delete")
    expect(page.locator("[name=load]")).to_have_value("")
    page.set_input_files("#design-file", saved)
    expect(page.locator("[name=load]")).to_have_value("800 kg")
    expect(row).to_contain_text("20,600")


def test_the_moves_and_the_duty_of_an_opened_design_count_and_are_saved(cli, db, workbench, page, tmp_path):
    design = {"design": "Indexer", "mounting": "horizontal", "mass_kg": 20, "load_above_mm": 80, "duty": "heavy"}
    motion = {"design": "Indexer", "speed_m_s": 0.5, "acceleration_m_s2": 8}
    moves = [motion | {"distance_mm": 100, "repeat": 5, "dwell_s": 0.8}, motion | {"distance_mm": -500}]
    write_designs(opened := tmp_path / "indexer.xlsx", [design], [], moves)
    visit(page, workbench)
    page.set_input_files("#design-file", opened)
    expect(page.locator("[name=distance]").last).to_have_value("-500")
    enter(page.locator("#design"), {"load": "30 kg"})
    saved = downloaded(page, "Save", tmp_path / "saved.xlsx")

    write_designs(edited := tmp_path / "edited.xlsx", [design | {"mass_kg": 30}], [], moves)
    write_designs(plain := tmp_path / "plain.xlsx", [design | {"mass_kg": 30}], [], [])
    got, with_moves, without = (cli("select", path, "--format", "json").rows for path in (saved, edited, plain))
    assert got == with_moves != without


@pytest.fixture(params=["real", "generated"])
def unknown_catalog(request, tmp_path):
    """With one of its parts, the heading of that part's mass, and the mass."""
    if request.param == "real":
        return request.getfixturevalue("shared") / "catalogs/unknown/hiwin-mg-en.pdf", "MGN12H", "Block", 0.054
    header = "Model | H;(mm) | W;(mm) | L;(mm) | Weight;(kg) | C;(kN) | C0;(kN)"
    rows = "AG15S|24|34|55|0.2|10.2|17.5", "AG20S|30|44|70|0.3|17.1|27", "AG25S|36|48|81|0.5|25|38"
    table = sheet("Linear guide blocks", header, *rows)
    return typeset(Catalog("Acme", [table]), tmp_path / "acme.pdf"), "AG20S", "Weight", 0.3


def test_load_an_unknown_catalog_correct_a_column_and_confirm(workbench, page, unknown_catalog):
    (path, part, heading, mass), db = unknown_catalog, workbench.bench.db
    visit(page, workbench, "catalogs")
    page.set_input_files("#catalog-file", path)
    expect(page.locator(".over-page").first).to_contain_text("mass")
    assert spec(db, part, "mass") == mass
    column = page.locator(".meaning", has=page.locator("[value=mass][selected]")).first
    expect(column.locator("xpath=ancestor::tr")).to_contain_text(heading)
    column.locator("select").select_option("ignore")
    press(page, "Apply")
    expect(page.locator(".job.ended").last).to_contain_text("Read again")
    assert spec(db, part, "mass") is None
    assert is_narrow_enough(page)
    press(page, "Confirm these columns")
    expect(page.get_by_text("You have confirmed them")).to_be_visible()
    assert query(db, "SELECT is_confirmed FROM editions WHERE is_current") == [(True,)]


def test_settle_the_open_conflict_by_keyboard_and_withdraw_that(db, workbench, page):
    def tab_to(words):
        for _ in range(30):
            page.keyboard.press("Tab")
            if page.evaluate("document.activeElement.textContent") == words:
                return
        pytest.fail(f"Tab does not reach {words}")

    def reach(words):
        tab_to(words)
        page.keyboard.press("Enter")

    visit(page, workbench)
    reach("Catalogs")
    expect(page.locator("#waiting")).to_contain_text("TWBM-11-15")
    tab_to("Settle it")
    # The list may be drawn anew at any time, as when a job ends.
    page.evaluate("showCatalogs([])")
    page.keyboard.press("Enter")
    expect(page.locator("dialog .card svg")).to_have_count(2)
    reach("Take 23 mm")
    page.keyboard.type(HOSTILE)
    page.keyboard.press("Enter")
    expect(page.locator("#overrides")).to_contain_text(f"is 23 mm, because: {HOSTILE}")
    assert query(db, "SELECT value, reason FROM overrides") == [(23, HOSTILE)]
    expect(page.locator("#waiting")).to_have_count(0)
    reach("Withdraw")
    expect(page.locator("#waiting")).to_contain_text("TWBM-11-15")
    assert query(db, "FROM overrides") == []


def test_a_refusal_loses_nothing_that_was_typed(db, workbench, page, tmp_path):
    visit(page, workbench)
    enter(page.locator("#design"), {"load": "40 kg"})
    page.set_input_files("#design-file", written(tmp_path / "notes.csv", "no,designs\n"))
    expect(page.locator("#trouble")).to_have_text(re.compile("^notes.csv: no header"))
    expect(page.locator("[name=load]")).to_have_value("40 kg")
    page.get_by_role("link", name="Catalogs").click()
    press(page, "Settle it")
    enter(page.locator("dialog"), {"value": "5 kg", "reason": "measured"})
    press(page, "Override the figure")
    expect(page.locator("dialog .error")).to_contain_text("kg")
    expect(page.locator("[name=reason]")).to_have_value("measured")
    assert page.trouble == [REFUSED] * 2
    page.trouble.clear()


def test_a_new_edition_shows_its_changes_before_it_is_accepted(db, workbench, page, tmp_path):
    change(catalog := igus_de(), "TW-01-20", "C", "89")
    visit(page, workbench, "catalogs")
    page.set_input_files("#catalog-file", typeset(catalog, tmp_path / "later.pdf"))
    expect(page.locator(".job tr", has_text="TW-01-20")).to_contain_text("89")
    assert spec(db, "TW-01-20", "length") == 87
    press(page, "Accept this edition")
    expect(page.locator(".job.ended")).to_contain_text("Loaded later.pdf")
    assert spec(db, "TW-01-20", "length") == 89


def test_an_empty_folder_offers_the_bundled_catalogs_whose_parts_compare(workbench, page):
    page.goto(f"{workbench.address}#parts")
    press(page, "Load the bundled catalogs")
    expect(page.locator("#carriages")).to_contain_text("645 carriages", timeout=120_000)
    enter(page.locator("#search"), {"size": "12", "height": "0.55 in", "static": "5 kN", "width": "3 kg"})
    expect(page.locator("#search [data-stem=width] .fault")).to_contain_text("kg")
    enter(page.locator("#search"), {"width": "27"})
    strong = ["MLG12", "MGN12H", "SRS12GN", "SRS12N", "LLMHS 12 LA", "MLL12"]
    expect(page.locator("#carriages tbody a")).to_have_text(strong)
    page.get_by_role("link", name="MGN12H").click()
    expect(page.locator("#comparison tr", has_text="LLMHS 12 LA")).to_contain_text("exact")
    page.get_by_role("link", name="TW-04-12").click()
    expect(page.locator("#comparison h3").first).to_have_text("MGN12H, TW-04-12")
    assert is_narrow_enough(page)
    page.click("#comparison [data-of=TW-04-12][data-figure=length]")
    expect(page.locator("dialog .card svg").first).to_be_visible()


def test_hostile_names_stay_text(db, workbench, page):
    part = f'"{HOSTILE.replace(chr(34), chr(34) * 2)}"'
    rows = (f"{part},{figure},{part}" for figure in ("static_load_down,9,kN", "height,24,mm", "width,47,mm"))
    content = "\n".join(["part,attribute,value,unit,vendor", *rows]).encode()
    visit(page, workbench, "catalogs")
    page.set_input_files("#catalog-file", {"name": f"{HOSTILE}.csv", "mimeType": "text/csv", "buffer": content})
    expect(page.locator(".job.ended")).to_contain_text("Loaded _img src=x onerror=alert(1)__'&{{7_7}}.csv")
    page.get_by_role("link", name="Size an axis").click()
    enter(page.locator("#design"), {"design": HOSTILE, "load": "10"})
    page.select_option("#narrowing [name=vendor]", HOSTILE)
    press(page, HOSTILE)
    expect(page.locator("#sheet summary").first).to_contain_text(f"{HOSTILE} {HOSTILE}")
    page.get_by_role("link", name="All designs").click()
    expect(page.locator("#glance a").first).to_have_text(HOSTILE)
    page.get_by_role("link", name="Parts").click()
    page.locator("#carriages").get_by_role("link", name=HOSTILE).click()
    page.locator("#comparison [data-figure=height]").click()
    expect(page.locator("dialog h2")).to_have_text(f"{HOSTILE}: height")
    expect(page.locator("img")).to_have_count(0)
