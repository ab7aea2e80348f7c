"""Later editions are typeset here, and load with no change to code or profile."""

import random
from datetime import date

import pytest
from reportlab.lib.pagesizes import A3, A4, A5, LEGAL, landscape

from examples.typeset.figures import automotion, igus_de, igus_us
from examples.typeset.pages import Sheet, typeset
from extractors.profiles.lookup import BUNDLED
from tests.support import SAMPLE_FILES, arrival, load, query, spec, written
from warehouse.updates import Update, apply_update


def sheets(catalog):
    return [block for block in catalog.blocks if isinstance(block, Sheet)]


def change(catalog, part, header, value):
    for sheet in sheets(catalog):
        for row in sheet.rows:
            if row[0] == part and (cols := [at for at, lines in enumerate(sheet.header) if lines[0] == header]):
                row[cols[-1]] = value


def drop(catalog, part):
    for sheet in sheets(catalog):
        sheet.rows = [row for row in sheet.rows if row[0] != part]


def add(catalog, like, part):
    for sheet in sheets(catalog):
        sheet.rows += [[part, *row[1:]] for row in sheet.rows if row[0] == like]


def reorder(catalog, seed):
    """Columns under one heading stay together, and the part number may end up anywhere."""
    for sheet in sheets(catalog):
        headings = list(dict.fromkeys(lines[0] for lines in sheet.header))
        if len(headings) > 2:
            random.Random(seed).shuffle(headings)
            order = sorted(range(len(sheet.header)), key=lambda at: headings.index(sheet.header[at][0]))
            sheet.header = [sheet.header[at] for at in order]
            sheet.rows = [[row[at] for at in order] for row in sheet.rows]


def later(name):
    if name == "igus-drylin-t-de":
        catalog = igus_de()
        change(catalog, "01-15", "C<sub>0Y</sub>", "3,6")
        change(catalog, "TW-02-25", "Gewicht", "0,27")
        add(catalog, "TS-01-30", "TS-01-35")
        drop(catalog, "TWA-01-30")
        return catalog, [
            ("unsafe", "value_changed", "TW-01-15", "static_load_down", 4000, 3600),
            ("unsafe", "part_dropped", "TWA-01-30", None, None, None),
            ("roomier", "value_changed", "TW-02-25", "mass", 0.29, 0.27),
            ("neutral", "part_added", "TS-01-35", None, None, None),
        ]
    if name == "igus-drylin-t-us":
        catalog = igus_us()
        change(catalog, "TW-01-20", "C", "83")
        change(catalog, "TS-04-15", "L", "3200")
        add(catalog, "TWBM-11-30", "TWBM-11-35")
        drop(catalog, "TS-04-09")
        return catalog, [
            ("unsafe", "part_dropped", "TS-04-09", None, None, None),
            ("unsafe", "value_changed", "TW-01-20", "length", 81, 83),
            ("roomier", "value_changed", "TS-04-15", "max_length", 3000, 3200),
            ("neutral", "part_added", "TWBM-11-35", None, None, None),
        ]
    catalog = automotion()
    change(catalog, "L1018.CL20-30", "Holding force", "220")
    add(catalog, "L1018.CL25-36", "L1018.CL30-42")
    drop(catalog, "L1018.CL15-24")
    return catalog, [
        ("unsafe", "part_dropped", "L1018.CL15-24", None, None, None),
        ("unsafe", "value_changed", "L1018.CL20-30", "holding_force", 250, 220),
        ("neutral", "part_added", "L1018.CL30-42", None, None, None),
    ]


LAYOUTS = [
    ("ruled", landscape(A4), "never"),
    ("zebra", LEGAL, "repeat"),
    ("lines", landscape(A5), "bare"),
    ("borderless", A3, "never"),
    ("borderless", landscape(A5), "repeat"),
    ("ruled", landscape(A5), "bare"),
]


@pytest.mark.parametrize("name", ["igus-drylin-t-de", "igus-drylin-t-us", "automotion-l1018-uk"])
@pytest.mark.parametrize("layout", range(len(LAYOUTS)))
def test_the_diff_lists_exactly_what_was_changed(cli, db, tmp_path, name, layout):
    catalog, expected = later(name)
    catalog.style, catalog.page_size, catalog.breaks = LAYOUTS[layout]
    reorder(catalog, layout)
    (loaded,) = load(db, typeset(catalog, tmp_path / "next.pdf")).loaded
    assert (loaded.edition, loaded.replaces, loaded.notices) == (f"{name}.1", [f"{name}.sample"], ())
    rows = cli("diff", f"{name}.sample", "next.pdf", "--format", "json").rows
    assert [tuple(row.values())[:6] for row in rows] == expected
    assert query(db, "SELECT count(*) > 50 FROM observations WHERE NOT is_current") == [(True,)]


def test_diff_names_the_designs_that_change(cli, db, tmp_path):
    load(db, typeset(later("igus-drylin-t-de")[0], tmp_path / "next.pdf"))
    written(tmp_path / "d.csv", "design,mounting,load_n,moving\nnear,horizontal,3800,no\nhuge,horizontal,90000,no\n")
    arguments = ("diff", "igus-drylin-t-de.sample", "igus-drylin-t-de.1", "--designs", "d.csv")
    (row,) = (row for row in cli(*arguments, "--format", "json").rows if row["design"])
    assert (row["design"], row["old_part"], row["new_part"]) == ("near", "TW-01-15", "TW-01-20")
    assert "near: the first choice was TW-01-15 (pass), and is TW-01-20 (pass)" in cli(*arguments).out


def rails(tmp_path, name, length, sizes=(15, 20, 25, 30)):
    rows = "".join(f"TS-01-{size}\t{length}\n" for size in sizes)
    return written(tmp_path / name, f"drylin T\nPart No.\tL (mm)\n{rows}")


def current(db):
    return [row[0] for row in query(db, "SELECT source_file FROM editions WHERE is_current")]


def test_removing_an_edition_brings_back_the_one_before(cli, tmp_path):
    db = tmp_path / "railbook.duckdb"
    load(db, rails(tmp_path, "a.txt", 3000), rails(tmp_path, "b.txt", 3500))
    assert (current(db), spec(db, "TS-01-15", "max_length")) == (["b.txt"], 3500)
    assert cli("remove", "b.txt").code == 0
    assert (current(db), spec(db, "TS-01-15", "max_length")) == (["a.txt"], 3000)
    assert query(db, "SELECT DISTINCT source_file FROM observations") == [("a.txt",)]


def test_a_date_outranks_the_loading_order(tmp_path):
    db = tmp_path / "w.duckdb"
    for name, year in (("new.txt", 2025), ("old.txt", 2019)):
        apply_update(db, Update([arrival(rails(tmp_path, name, year), edition_date=date(year, 1, 1))]))
    assert current(db) == ["new.txt"]


def test_a_sample_never_displaces_a_real_file(cli, tmp_path):
    load(tmp_path / "railbook.duckdb", rails(tmp_path, "real.txt", 3000))
    assert "not current: igus-drylin-t-us.1 is later" in cli("refresh").out


def test_carriage_pages_add_to_the_clamp_page(db, tmp_path):
    pages = "L1018\nOrder No.\tC (N)\nL1018.F20\t9000\n\nSize\tStandard\n20\t0,031\n"
    load(db, written(tmp_path / "carriages.txt", pages))
    assert {"sample-automotion.pdf", "carriages.txt"} <= set(current(db))
    assert [spec(db, "L1018.CL20-30", "holding_force"), spec(db, "L1018.F20", "max_speed")] == [250, 2]


@pytest.mark.parametrize(("answer", "left"), [("--confirm", ["few.txt"]), ("--add", ["all.txt", "few.txt"])])
def test_an_edition_that_loses_much_is_held(cli, tmp_path, answer, left):
    db = tmp_path / "railbook.duckdb"
    load(db, rails(tmp_path, "all.txt", 3000))
    before = db.read_bytes()
    ran = cli("refresh", rails(tmp_path, "few.txt", 3000, [15]))
    assert (ran.code, db.read_bytes()) == (1, before)
    assert "lose 3 of 4 parts (TS-01-20, TS-01-25, TS-01-30)" in ran.err
    assert cli("refresh", "few.txt", answer).code == 0
    assert current(db) == left


def test_a_held_edition_leaves_no_trace_beside_a_good_one(tmp_path):
    db = tmp_path / "railbook.duckdb"
    load(db, rails(tmp_path, "all.txt", 3000))
    summary = load(db, rails(tmp_path, "few.txt", 3000, [15]), SAMPLE_FILES[0])
    assert [error.source for error in summary.refused] == ["few.txt"]
    assert sorted(query(db, "SELECT source_file FROM editions WHERE is_current")) == [
        ("all.txt",),
        (SAMPLE_FILES[0].name,),
    ]


def test_a_dry_run_shows_the_changes_and_writes_nothing(cli, tmp_path):
    db = tmp_path / "railbook.duckdb"
    load(db, rails(tmp_path, "a.txt", 3000))
    before = db.read_bytes()
    ran = cli("refresh", rails(tmp_path, "b.txt", 2500), "--dry-run")
    assert (ran.code, db.read_bytes()) == (0, before)
    assert ["unsafe", "TS-01-15", "max_length", "3000", "mm", "2500", "mm"] in map(str.split, ran.out.splitlines())


def test_a_changed_profile_reads_the_same_bytes_again_in_place(cli, tmp_path):
    text = (BUNDLED / "igus-drylin-t.yaml").read_text("utf-8")
    profile = written(tmp_path / "mine.yaml", text)
    assert cli("refresh", rails(tmp_path, "a.txt", 3000), "--profile", profile, "--edition", "2026").code == 0
    assert "Unchanged" in cli("refresh", "a.txt").out
    written(
        profile,
        text.replace("attribute: max_length,", "attribute: max_length_on_request,").replace("name: igus", "name: my"),
    )
    assert "Read again a.txt as 2026" in cli("refresh", "a.txt").out
    assert query(tmp_path / "railbook.duckdb", "SELECT catalog FROM editions") == [("my-drylin-t-us",)]
    assert query(tmp_path / "railbook.duckdb", "SELECT DISTINCT attribute FROM specs") == [("max_length_on_request",)]


def test_a_statement_that_the_next_edition_lacks_is_reported(db, tmp_path):
    catalog = igus_de()
    catalog.blocks[0] = "Einsatz von -40 °C bis +90 °C."
    (loaded,) = load(db, typeset(catalog, tmp_path / "next.pdf")).loaded
    assert [notice.message[:22] for notice in loaded.notices] == ["no max_speed was found"]
    assert query(db, "SELECT count(*) FROM notices") == [(1,)]
