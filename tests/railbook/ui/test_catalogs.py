"""Catalogs and parts in Chromium: every load can be followed, corrected and undone."""

import re
import threading

from railbook.ui.jobs import Job, Outcome
from railbook.ui.kept_designs import Change
from railbook.ui.page_words import in_page_words
from schemas.extraction import IN_WORKBENCH, Override
from tests.railbook.ui.in_browser import drop, enter, expect, go_to, is_narrow_enough, press, visit
from tests.support import load, query, spec, written
from warehouse.updates import Update, apply_update, vouch_for

GUIDES = """Linear guides

Model,H (mm),W (mm),L (mm),B (mm),C (mm),C (kN),C0 (kN),Weight (kg)
QZ15S,24,47,56,38,30,9.1,15.2,0.2
QZ20S,30,63,73,53,40,16.4,26.8,0.4
QZ25S,36,70,84,57,45,24.5,37.6,0.6
"""
WEAKER = GUIDES.replace("16.4,26.8", "11.4,17.8")
NOT_THE_PAGES = re.compile(r"(?<![\w-])--[a-z]+|`|\b[a-z]+_[a-z]+(?:_[a-z0-9]+)*\b")


def in_its_own_words(page):
    return not NOT_THE_PAGES.findall(page.locator("#jobs").inner_text() + page.locator("main").inner_text())


def test_a_next_edition_is_recognised_previewed_afresh_and_removed_again(workbench, page, tmp_path):
    load(db := workbench.bench.db, written(tmp_path / "guides.csv", GUIDES))
    vouch_for(db, "unknown-guides-qz")
    fields = {"design": "Press", "mounting": "horizontal", "load": "7500", "moving": "no", "installed_part": "qz 20 s"}
    workbench.bench.designs.keep(Change(id="1", fields=fields | {"min_static_safety": "3"}))
    visit(page, workbench, "catalogs")
    expect(page.get_by_role("button", name="Load the bundled catalogs")).to_be_visible()
    drop(page, "download (3).csv", WEAKER)
    expect(page.locator(".job")).to_contain_text("By its parts, it is an edition of unknown-guides-qz.")
    expect(page.locator(".job > h3 + .impacts")).to_contain_text(re.compile("Press, with QZ20S.*→ fail", re.DOTALL))
    assert in_its_own_words(page)

    override = Override("QZ20S", "static_load_down", 25000, None, "tested", IN_WORKBENCH)
    apply_update(db, Update(settle={override[:2]: override}))
    press(page, "Accept this edition")
    expect(page.locator(".job")).to_contain_text("The warehouse has changed since you saw the preview")
    assert spec(db, "QZ20S", "dynamic_load_50km") == 16400
    press(page, "Accept this edition")
    expect(page.locator("#waiting")).to_contain_text(re.compile("stale override.*now printed as 17800 N", re.DOTALL))
    assert query(db, "SELECT count(*) FROM carriages") == [(3,)]
    assert in_its_own_words(page)
    press(page, "Keep it")
    expect(page.locator("#overrides")).to_contain_text("checked again")
    expect(page.get_by_text("stale override")).to_have_count(0)

    page.locator("[data-edition='unknown-guides-qz.2']").get_by_role("button", name="Remove this edition").click()
    expect(page.locator(".job").last).to_contain_text("unknown-guides-qz.1 would be in use again.")
    assert spec(db, "QZ20S", "dynamic_load_50km") == 11400
    press(page, "Remove it")
    expect(page.locator(".job").last).to_contain_text("Removed unknown-guides-qz.2.")
    assert spec(db, "QZ20S", "dynamic_load_50km") == 16400


def test_a_page_that_shows_a_replaced_edition_cannot_confirm_the_next(workbench, client, tmp_path):
    load(db := workbench.bench.db, written(tmp_path / "guides.csv", GUIDES))
    load(db, written(tmp_path / "guides.csv", WEAKER))
    answer = client.post("catalogs/columns", json={"edition": "unknown-guides-qz.1", "is_confirmed": True})
    assert (answer.status_code, "has taken its place" in answer.text) == (400, True)
    assert query(db, "SELECT is_confirmed FROM editions") == [(False,)] * 2


def test_another_makers_file_with_the_same_numbers_can_be_stated_so(workbench, page, tmp_path):
    load(db := workbench.bench.db, written(tmp_path / "guides.csv", GUIDES))
    visit(page, workbench, "catalogs")
    drop(page, "copy.csv", WEAKER)
    enter(page.locator(".job"), {"vendor": "Acme"})
    press(page, "Accept this edition")
    expect(page.locator(".job")).to_contain_text("as acme-qz.1")
    press(page, "Accept this edition")
    expect(page.locator(".job.ended")).to_contain_text("Loaded copy.csv")
    assert (spec(db, "QZ20S", "static_load_down"), spec(db, "QZ20S (Acme)", "static_load_down")) == (26800, 17800)


def test_each_files_outcome_stays_and_a_correction_counts_without_apply(workbench, page):
    files = {"notes.csv": "no catalog", "guides.csv": GUIDES, "empty.pdf": ""}
    visit(page, workbench, "catalogs")
    page.set_input_files(
        "#catalog-file",
        [{"name": name, "mimeType": "text/csv", "buffer": text.encode()} for name, text in files.items()],
    )
    outcomes = [
        re.compile(each)
        for each in ("notes.csv: is not a catalog", "Loaded guides.csv", "empty.pdf: the file is empty")
    ]
    expect(page.locator(".job.ended")).to_have_text(outcomes)
    page.get_by_label("Meaning of Weight (kg)").select_option("ignore")
    page.reload()
    expect(page.locator(".job.ended")).to_have_text(outcomes)
    expect(page.get_by_label("Meaning of Weight (kg)")).to_have_value("ignore")
    assert in_its_own_words(page)
    press(page, "Confirm these columns")
    expect(page.get_by_text("You have confirmed them")).to_be_visible()
    db = workbench.bench.db
    assert (spec(db, "QZ20S", "mass"), query(db, "SELECT is_confirmed FROM editions")) == (None, [(True,)])

    press(page, "Withdraw the confirmation")
    expect(page.get_by_text("until you have checked the tables below")).to_be_visible()
    page.get_by_label("Meaning of W (mm)").select_option("ignore")
    press(page, "Confirm these columns")
    expect(page.locator(".job.ended").last).to_contain_text("has changed how Railbook reads 'B (mm)'")
    assert query(db, "SELECT is_confirmed FROM editions") == [(False,)]


def test_a_refused_table_is_given_its_meanings(workbench, page):
    visit(page, workbench, "catalogs")
    drop(page, "vozíky.csv", "Kód;Výška;Únosnost\n7104;25;15,2\n7114;31;26,8\n")
    for heading, meaning in (("Kód", "part_number"), ("Výška", "height"), ("Únosnost", "static_load_down")):
        page.get_by_label(f"Meaning of {heading}").select_option(meaning)
    assert is_narrow_enough(page)
    press(page, "Load it with these meanings")
    expect(page.locator(".job .error")).to_contain_text("has no unit that suits static rating; type its unit beside it")
    assert in_its_own_words(page)
    page.get_by_label("Unit of Únosnost").fill("kN")
    press(page, "Load it with these meanings")
    expect(page.locator(".job.ended")).to_contain_text("2 parts")
    assert spec(workbench.bench.db, "7114", "static_load_down") == 26800


def test_a_reload_shows_the_load_that_is_running(workbench, page):
    may_end = threading.Event()

    def work(show):
        show("Reading", 3, 40)
        may_end.wait(60)
        return Outcome(said=["It has ended."])

    visit(page, workbench, "catalogs")
    workbench.bench.jobs.start(Job("large.pdf", work, needs_prefect=False))
    page.reload()
    expect(page.locator(".job")).to_contain_text("large.pdf: Reading, page 3 of 40")
    may_end.set()
    expect(page.locator(".job.ended")).to_contain_text("It has ended.")


def test_a_doubtful_figure_is_marked_wherever_it_shows(db, workbench, page, tmp_path):
    rows = (
        "QZ15L,24,47,72,38,30,11.8,21.4,0.3\nQZ20L,30,63,92,53,40,20.9,368,0.5\nQZ25L,36,70,107,57,45,31.2,52.3,0.8\n"
    )
    load(db, written(tmp_path / "guides.csv", GUIDES + rows + "QZ30S,42,90,98,72,52,34.1,52.1,1.1\n"))
    assert query(db, "SELECT part_number FROM carriages WHERE doubtful LIKE '%static_load_down%'") == [("QZ20L",)]
    workbench.bench.designs.keep(
        Change(id="1", fields={"design": "A", "mounting": "horizontal", "load": "900", "installed_part": "QZ20L"})
    )
    visit(page, workbench)
    expect(page.locator("#choice")).to_contain_text("QZ20L in doubt")
    page.locator("#choice [data-sheet]").first.click()
    page.get_by_text("Calculation sheet").click()
    assert in_its_own_words(page)
    go_to(page, "All designs")
    expect(page.locator("#glance")).to_contain_text("QZ20L in doubt")
    go_to(page, "Parts")
    expect(page.locator("#carriages tr", has_text="in doubt")).to_contain_text("368000 ?")
    go_to(page, "QZ20S")
    expect(page.locator(".fitting tr", has_text="QZ20L")).to_contain_text("in doubt: static in doubt, dynamic in doubt")


def test_the_list_keeps_its_place_its_filters_its_ticks_and_its_headings(db, workbench, page):
    page.set_viewport_size({"width": 1000, "height": 500})
    visit(page, workbench, "parts")
    page.select_option("#search [name=vendor]", "igus")
    enter(page.locator("#search"), {"words": "tw"})
    page.evaluate("shows.parts()")
    boxes = page.locator("[data-compare]")
    boxes.last.scroll_into_view_if_needed()
    expect(page.locator("#carriages th").first).to_be_in_viewport()
    expect(boxes.first).not_to_be_in_viewport()
    place = boxes.last.bounding_box()
    boxes.last.check()
    expect(page.locator("#ticked")).to_be_visible()
    assert boxes.last.bounding_box() == place
    page.locator("#carriages tbody a").nth(-2).click()
    expect(page.locator("#comparison h3").first).to_be_visible()
    for come_back in (page.go_back, page.reload):
        come_back()
        expect(boxes.last).to_be_checked()
        expect(boxes.first).not_to_be_in_viewport()
        expect(page.locator("#search [name=vendor]")).to_have_value("igus")
        expect(page.locator("#search [name=words]")).to_have_value("tw")


def test_a_users_own_words_are_left_as_they_are():
    said = "'load_above_mm' in static_load_down.csv needs the load_above_mm of my_axis"
    assert in_page_words(said) == "'load_above_mm' in static_load_down.csv needs the load above of my_axis"
