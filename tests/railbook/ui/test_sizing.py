"""Sizing in Chromium: nothing typed is lost or misread, and every answer is in view."""

import re
import shutil
import subprocess
import time

import openpyxl
import pytest

from railbook.ui.design_form import FormDesign, save
from railbook.ui.kept_designs import Change, KeptDesigns
from tests.railbook.ui.in_browser import (
    PATIENCE_MS,
    REFUSED,
    downloaded,
    drop,
    enter,
    expect,
    go_to,
    is_narrow_enough,
    press,
    visit,
)
from tests.support import written

TABLE = {"design": "Table", "mounting": "horizontal", "load": "180 kg", "rails": "2", "carriages_per_rail": "2"}
TABLE |= {"carriage_spacing": "250", "rail_spacing": "0.4 m", "load_above": "150", "stroke": "900", "speed": "48 m/min"}
TABLE |= {"acceleration": "0.1 s", "drive": "ball_screw", "life": "20000"}


@pytest.fixture
def library(small_db, tmp_path):
    shutil.copy(small_db, tmp_path / "railbook.duckdb")


def keep(workbench, *designs):
    for fields in designs:
        workbench.bench.designs.keep(Change(id=fields["design"], fields=fields))


def kept(workbench):
    """As a workbench that is started anew finds them."""
    designs = KeptDesigns(workbench.bench.db).all()
    return {each.name: each.fields.get("load") for each in designs}


def names(page):
    return expect(page.locator("#design-list option"))


def said(page, stem):
    return expect(page.locator(f"#design [data-stem={stem}] > .said").first)


def test_designs_outlast_their_tab_and_are_renamed_copied_and_deleted(db, workbench, browser, page):
    with browser.new_page() as first:
        visit(first, workbench)
        expect(first.locator("#design :is(input, select):visible")).to_have_count(3)
        first.locator("[name=load]").press_sequentially("40 kg")
        first.goto("about:blank")
        deadline = time.monotonic() + PATIENCE_MS / 1000
        while kept(workbench) != {"Axis 1": "40 kg"} and time.monotonic() < deadline:
            time.sleep(0.05)
    visit(page, workbench)
    expect(page.locator("[name=load]")).to_have_value("40 kg")
    press(page, "Copy")
    names(page).to_have_text(["Axis 1", "Axis 1, copy"])
    go_to(page, "All designs")
    page.locator("#glance").get_by_role("button", name="Rename").last.click()
    page.locator("#question input").fill("Lift")
    page.keyboard.press("Enter")
    expect(page.locator("#glance tbody a")).to_have_text(["Axis 1", "Lift"])
    page.locator("#glance").get_by_role("button", name="Delete").first.click()
    expect(page.locator("#glance tbody a")).to_have_text(["Lift"])
    assert kept(workbench) == {"Lift": "40 kg"}
    press(page, "Undo")
    expect(page.locator("#glance tbody a")).to_have_text(["Lift", "Axis 1"])


def test_two_tabs_that_change_one_design_both_keep_theirs(db, workbench, page):
    keep(workbench, TABLE)
    visit(page, workbench)
    workbench.bench.designs.keep(Change(id="Table", fields=TABLE | {"load": "5 kg"}, writer="other", change=1))
    enter(page.locator("#design"), {"load": "7 kg"})
    expect(page.locator("#file-notes")).to_contain_text("yours is kept as Table (2)")
    assert kept(workbench) == {"Table": "5 kg", "Table (2)": "7 kg"}
    names(page).to_have_text(["Table", "Table (2)"])
    expect(page.locator("#choice:not(.stale)")).to_contain_text("igus")


def test_a_second_clash_keeps_the_copy_of_the_first(workbench):
    for turn in (1, 2):
        theirs = Change(id="T", fields=TABLE, writer="other", change=2 * turn)
        own = Change(id="T", fields=TABLE | {"load": f"{turn} kg"}, writer="own", base=("other", 2 * turn - 1))
        for change in (theirs, own, own):
            workbench.bench.designs.keep(change)
    assert kept(workbench) == {"Table": "180 kg", "Table (2)": "1 kg", "Table (3)": "2 kg"}


def test_with_a_slow_server_typing_and_answers_stay_with_their_design(db, workbench, page, monkeypatch):
    keep(workbench, TABLE | {"design": "Unclear", "life": "20.000"}, TABLE)
    visit(page, workbench)
    expect(page.locator("#advice .sketch")).to_be_visible()
    page.select_option("#design-list", "Unclear")
    expect(page.locator("#choice")).to_contain_text("Incomplete")
    assert page.locator("#advice").inner_text() + page.locator("#ranking").inner_text() == ""

    with workbench.bench.designs.changing():
        press(page, "New")
        page.keyboard.type("Lift")
        page.locator("[name=load]").press_sequentially("4")
    expect(page.locator("#advice:not(.stale) .sketch")).to_be_visible()
    page.keyboard.type("0 kg")
    names(page).to_have_text(["Unclear (incomplete)", "Table", "Lift"])
    page.evaluate("keepAll()")
    assert kept(workbench) == {"Unclear": "180 kg", "Table": "180 kg", "Lift": "40 kg"}

    monkeypatch.setattr("railbook.ui.kept_designs.MOST_DESIGNS", 3)
    press(page, "Copy")
    expect(page.locator("#not-kept")).to_contain_text("Your latest changes to Lift, copy are not kept.")
    page.select_option("#design-list", "Table")
    enter(page.locator("#design"), {"load": "9 kg"})
    press(page, "Save")
    expect(page.locator("#trouble")).to_contain_text("Nothing was downloaded")
    assert kept(workbench)["Table"] == "9 kg"
    page.select_option("#design-list", label="Lift, copy")
    press(page, "Delete")
    expect(page.locator("#not-kept")).to_be_hidden()
    assert set(page.trouble) == {REFUSED}
    page.trouble.clear()


def test_what_the_form_finds_incomplete_is_so_in_the_list_the_order_and_the_report(db, workbench, client):
    designs = [
        FormDesign(fields=TABLE | {"life": "n/a"}),
        FormDesign(fields=TABLE | {"load": "10³"}),
        FormDesign(fields=TABLE, loads=[{"name": "Cut", "during": "always"}]),
        FormDesign(fields=TABLE | {"load": "5", "life_h": "none"}, loads=[{"name": "", "during": "always"}]),
    ]
    for at, design in enumerate(designs):
        workbench.bench.designs.keep(Change(id=str(at), **design.model_dump()))
    assert [bool(design.read().faults) for design in designs] == [True, True, True, False]
    paths = ("overview", "order.csv", "railbook-report.html")
    overview, order, report = (client.post(f"designs/{path}", json={}).text for path in paths)
    assert re.findall(r'data-do="open">([^<]*)', overview) == ["Table", "Table (2)", "Table (3)", "Table (4)"]
    assert (overview.count(">incomplete<"), order.count("it is incomplete"), "3 invalid" in report) == (3, 3, True)
    assert ("Life: " in report, ", row 3" in report) == (True, False)

    opened = client.post("designs/open?name=d.xlsx", content=client.post("designs/designs.xlsx").content).json()
    assert client.post("designs/add", json=opened).json() == {"ids": ["0", "1", "2", "3"], "replaced": []}


def test_an_incomplete_design_comes_back_as_it_was_typed(db, workbench, page, tmp_path):
    typed = {"design": "Later", "load_above": "3 in", "stroke": "ask Design", "speed": "1.500"}
    visit(page, workbench)
    enter(page.locator("#design"), typed)
    saved = downloaded(page, "Save", tmp_path / "saved.xlsx")
    press(page, "Delete")
    expect(page.locator("[name=stroke]")).to_have_value("")
    page.set_input_files("#design-file", saved)
    for name, text in (typed | {"load": ""}).items():
        expect(page.locator(f"#design [name={name}]")).to_have_value(text)
    names(page).to_have_text(["Later (incomplete)"])
    said(page, "load").to_have_text("Is required.")


def test_a_file_that_is_opened_again_asks_before_it_touches_an_edit(db, workbench, page):
    file = "d.csv", "design,mounting,Mass (kg)\nLift,vertical,40\nSlide,lateral,5\n"
    visit(page, workbench)
    drop(page, *file)
    names(page).to_have_text(["Lift", "Slide"])
    enter(page.locator("#design"), {"load": "45 kg"})
    drop(page, *file)
    expect(page.locator("#question")).to_contain_text("d.csv has another version of Lift.")
    assert kept(workbench) == {"Lift": "45 kg", "Slide": "5 kg"}
    press(page, "Take the file's")
    expect(page.locator("[name=load]")).to_have_value("40 kg")
    press(page, "Undo")
    expect(page.locator("[name=load]")).to_have_value("45 kg")
    drop(page, *file)
    press(page, "Keep both")
    names(page).to_have_text(["Lift", "Slide", "Lift (2)"])
    assert kept(workbench) == {"Lift": "45 kg", "Slide": "5 kg", "Lift (2)": "40 kg"}


def test_each_field_is_read_by_itself_and_says_how(db, workbench, page):
    visit(page, workbench)
    form = page.locator("#design")
    enter(form, {"load": "40 kg", "speed": "0,5", "deceleration": "3.333", "acceleration": "0.05 s to speed"})
    said(page, "acceleration").to_have_text("= 10 m/s²")
    said(page, "deceleration").to_have_text("= 3.333 m/s² Or 3333")
    said(page, "speed").to_have_text("= 0.5 m/s")
    for text in ("20.000 km", "20,000 km"):
        enter(form, {"life": text})
        said(page, "life").to_contain_text(text)
        expect(page.locator("[data-stem=life] .offer")).to_have_text(["20 km", "20000 km"])
        expect(page.locator("#choice")).to_contain_text("Incomplete")
    press(page, "20000 km")
    said(page, "life").to_have_text("= 20000 km")


def test_moves_and_an_emergency_stop_are_typed_and_count(cli, library, workbench, page, tmp_path):
    keep(workbench, TABLE | {"stop_deceleration": "20 ms", "base_acceleration_across": "0.3 g", "duty": "heavy"})
    visit(page, workbench)
    said(page, "stop_deceleration").to_have_text("= 40 m/s²")
    page.get_by_text("A cycle of several moves").click()
    for move in ({"name": "feed", "distance": "300", "repeat": "3", "acceleration": "0.2 s"}, {"distance": "-0.8 m"}):
        press(page, "Add a move")
        enter(page.locator("fieldset").last, move)
    said(page, "moves").to_contain_text("end 100 mm out")
    enter(page.locator("fieldset").last, {"distance": "-0.9 m"})
    expect(page.locator("fieldset [data-stem=acceleration] .said").first).to_have_text("= 4 m/s²")
    (best, *_) = cli("select", downloaded(page, "Save", tmp_path / "saved.xlsx"), "--format", "json").rows
    life = f"{float(f'{best_life:.3g}'):,.0f}" if (best_life := best["life_km"]) < 1e6 else ">1,000,000"
    expect(page.locator("#choice")).to_have_text(re.compile(f"{best['part_number']}.*life {life} km", re.DOTALL))


def test_the_report_has_the_maker_and_the_carriage_that_the_screen_has(library, workbench, page, tmp_path):
    keep(workbench, TABLE | {"design": "Other", "load": "30 kg"}, TABLE)
    visit(page, workbench)
    page.select_option("#narrowing [name=vendor]", "NSK")
    expect(page.locator("#advice:not(.stale)")).to_contain_text(re.compile("first choice.*next size up", re.DOTALL))
    larger = page.locator("#advice tr", has_text="next size up")
    number = larger.locator("[data-sheet]").first.inner_text()
    larger.locator("[data-sheet]").first.click()
    expect(page.locator("#sheet summary").first).to_contain_text(number)
    report = downloaded(page, "Report", tmp_path / "r.html").read_text("utf-8")
    assert "Only carriages with the vendor NSK" in report
    assert re.findall(r"<summary><b>(\w+)</b>.* with (\w+) (\w+)</summary>", report.replace("\n", " "))[-1][2] == number
    assert re.search(r"<b>Other</b>[^\n]* with NSK", report)

    press(page, f"Choose {number}")
    expect(page.locator("#choice")).to_contain_text(re.compile(f"Chosen:\\s+NSK {number}"))
    page.select_option("#narrowing [name=vendor]", "igus")
    summary = openpyxl.load_workbook(downloaded(page, "Excel report", tmp_path / "r.xlsx"))["Summary"]
    assert number in next(row for row in summary.values if row[0] == "Table")[:3]


def test_from_a_price_list_to_the_familys_bill(library, workbench, page, tmp_path):
    keep(
        workbench,
        TABLE | {"quantity": "3"},
        TABLE | {"design": "Press", "load": "1500 kg"},
        {"design": "Later", "mounting": "lateral"},
    )
    parts = [each for each in workbench.bench.sizing().parts.values() if each.vendor == "NSK"]
    prices = "\n".join(["Part number,Price,Currency", *(f"{each.part_number},{2 * each.size},EUR" for each in parts)])
    visit(page, workbench, "catalogs")
    page.set_input_files("#price-file", written(tmp_path / "prices.csv", prices))
    expect(page.locator("#catalog-state")).to_contain_text(f"has {len(parts)} rows")
    go_to(page, "All designs")
    expect(page.locator("#glance tbody tr")).to_have_text(
        [re.compile(each, re.DOTALL) for each in ("3.*pass", "pass", "incomplete")]
    )
    carriages = page.locator("#glance td .tight")
    assert len(set(carriages.all_inner_texts())) == 2
    larger = carriages.last.inner_text()
    page.select_option("[name=max_parts]", "1")
    expect(carriages).to_have_text([larger] * 2)
    expect(page.locator(".order")).to_contain_text("Later is not ordered: it is incomplete. Load or mass: is required")
    assert is_narrow_enough(page)
    order = openpyxl.load_workbook(downloaded(page, "Download the order", tmp_path / "o.xlsx"))["Order"]
    assert [row[2] for row in order.values if larger in row] == [16]
    page.get_by_role("link", name="Press").click()
    expect(page.locator("#advice")).to_contain_text(re.compile(r"Cost \(EUR\).*is not recommended", re.DOTALL))


def test_the_sketch_stands_as_the_machine_does(db, workbench, page):
    keep(workbench, TABLE)
    visit(page, workbench)
    for mounting, caption, stands in (("horizontal", "out →", False), ("vertical", "out ↑, gravity ↓", True)):
        enter(page.locator("#design"), {"mounting": mounting})
        expect(page.locator("#advice:not(.stale) figcaption").first).to_contain_text(caption)
        rail = page.locator("#advice .rail").first.bounding_box()
        assert (rail["height"] > rail["width"]) == stands
    enter(page.locator("#design"), {"mounting": "overhead"})
    expect(page.locator("#advice figcaption").last).to_have_text("Along the rail, gravity ↓")
    end = page.locator("#advice figure").last
    assert end.locator("[href='#load']").bounding_box()["y"] > end.locator(".rail").first.bounding_box()["y"]


def test_a_narrow_window_keeps_the_first_choice_and_its_life_in_view(library, workbench, page):
    keep(workbench, TABLE)
    page.set_viewport_size({"width": 400, "height": 700})
    visit(page, workbench)
    expect(page.locator("#advice .sketch")).to_be_visible()
    page.locator("[name=life]").scroll_into_view_if_needed()
    expect(page.locator("#choice")).to_contain_text(re.compile(r"life [\d,>]+ km"))
    expect(page.locator("#choice")).to_be_in_viewport(ratio=1)
    expect(page.locator("#ranking th", has_text="Life (km)")).to_be_visible()
    assert page.locator("#advice svg text").first.bounding_box()["height"] >= 12
    assert is_narrow_enough(page)


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_saved_workbook_comes_back_whole_from_libreoffice(db, client, tmp_path):
    loads = [{"name": "Cut", "force_along": "-60 lbf", "above": '2"', "during": "feed"}]
    moves = [{"name": "feed", "distance": "0.3 m", "speed": "6 m/min", "acceleration": "50 ms"}, {"distance": "-300"}]
    designs = [
        FormDesign(
            fields=TABLE | {"temperature": "95 °F", "reliability": "95 %", "installed_part": "TW-01-20"},
            loads=loads,
            moves=moves,
        ),
        FormDesign(fields={"design": "=Später", "mounting": "vertical", "stroke": "1.500", "life_h": "none"}),
    ]
    saved = save(designs, tmp_path / "designs.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "out", saved],
        check=True,
        capture_output=True,
    )
    opened = client.post("designs/open?name=d.xlsx", content=(tmp_path / "out/designs.xlsx").read_bytes()).json()
    assert ([FormDesign(**each).rows() for each in opened["designs"]], opened["notes"]) == (
        [each.rows() for each in designs],
        [],
    )


def test_separate_files_give_an_open_design_its_moves_and_loads(db, workbench, page):
    keep(workbench, TABLE)
    visit(page, workbench)
    for file, field, value in (
        ("design,distance_mm\ntable,300\ntable,200\ntable,-500\n", "distance", "-500"),
        ("design,Force along (lbf),during\nTable,40,3\n", "force_along", "40 lbf"),
    ):
        drop(page, "more.csv", file)
        press(page, "Take the file's")
        expect(page.locator(f"[name={field}]").last).to_have_value(value)
    press(page, "Remove this move")
    expect(page.locator("[name=during]")).to_have_value("2")
    expect(page.locator("[name=distance]")).to_have_count(2)
