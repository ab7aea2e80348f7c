import re

import openpyxl
import pytest

from tests.support import written


@pytest.fixture
def select(cli, db):
    return lambda flags: cli("select", *flags.split(), "--format", "json").rows


def test_flags_take_units(cli, db):
    flags = ("select", "--mounting", "vertical", "--format", "json")
    imperial = cli(*flags, "--load", "40 kg", "--load-above", "3 in").rows
    assert imperial == cli(*flags, "--load", "392.266", "--load-above", "76.2").rows
    assert [(row["rank"], row["part_number"]) for row in imperial][:1] == [(1, "TW-01-30")]


def test_pass_comes_before_conditional_and_then_the_lighter(select):
    rows = select("--mounting horizontal --load 100 --rail-length 500 --top 30")
    order = [(row["verdict"] != "pass", row["system_mass_kg"]) for row in rows]
    assert order == sorted(order)
    assert (rows[0]["part_number"], rows[0]["system_mass_kg"], rows[-1]["part_number"]) == (
        "TW-01-15",
        0.41,
        "TW-04-15",
    )


def test_what_to_order(select):
    layout = "--rails 2 --carriages-per-rail 2 --carriage-spacing 200 --rail-spacing 300"
    best = select(f"--mounting horizontal --load 500 {layout} --rail-length 2000 --holding-force 300")[0]
    assert (best["order_key"], best["end_distance_mm"]) == ("TK-01-15-2-2000 + TK-01-15-LLZ-2-2000", 40)
    assert [line.split(":")[0] for line in best["order"].splitlines()] == [
        *("2 × TW-01-15", "2 × TW-01-15-LLZ", "2 × TS-01-15", "1 × TWBM-11-15", "4 × TEK-01-15")
    ]


def test_a_length_with_no_standard_pattern_is_avoided_or_named(select):
    def cut(flags):
        rows = select(f"--mounting horizontal --load 100 {flags} --top 9")
        return next(row for row in rows if row["part_number"] == "TW-01-15")

    assert (cut("--stroke 455")["rail_length_mm"], cut("--stroke 455")["end_distance_mm"]) == (580, 20)
    assert cut("--rail-length 579")["end_distance_mm"] is None
    assert "no standard pattern" in cut("--rail-length 579")["order"]


@pytest.mark.parametrize(
    ("flags", "flag", "label"),
    [
        ("--mounting horizontal --load 40000", "--load", "load"),
        (
            "--mounting horizontal --load 3000 --carriages-per-rail 2 --drive-across 300 --carriage-spacing 120",
            "--carriage-spacing",
            "carriage spacing",
        ),
        ("--mounting horizontal --load 3000 --temperature 140", "--temperature", "temperature"),
    ],
)
def test_the_mend_holds_and_a_little_less_does_not(select, flags, flag, label):
    (miss,) = select(flags)
    assert (miss["rank"], miss["verdict"]) == (None, "fail")
    new, old = map(float, re.search(rf"{label} ([\d.]+) \S+ instead of ([\d.]+)", miss["mend"]).groups())

    def holds(value):
        return miss["part_number"] in [
            row["part_number"] for row in select(f"{flags} {flag} {value} --top 30") if row["rank"]
        ]

    assert holds(new)
    assert not holds(new + (old - new) * 0.05)


def test_a_demand_that_no_catalog_can_answer_stays_unknown(select):
    (miss,) = select("--mounting horizontal --load 2000 --life 5000")
    assert (miss["verdict"], miss["part_number"], miss["order"]) == ("unknown", "TW-01-15", None)


def test_bad_flags(cli, db):
    ran = cli("select", "--mounting", "vertical", "--load", "4 mm")
    assert (ran.code, ran.err) == (
        1,
        "Error: --load: 'mm' is a length, but a force or a mass (such as N or kg) belongs here\n",
    )
    assert cli("select", "--load", "4").code == 2


@pytest.mark.parametrize("command", ["check", "select"])
@pytest.mark.parametrize("good", ["", "b,vertical,5\n"])
def test_bad_rows_are_invalid_and_the_rest_are_checked(cli, db, tmp_path, command, good):
    written(tmp_path / "d.csv", f"design,mounting,load_n\na,vertical,-5\n{good}")
    ran = cli(command, "d.csv", "--format", "json")
    assert ran.code == cli(command, "d.csv").code == 1
    assert "d.csv, row 2, column 'load_n'" in ran.err
    verdicts = [(row["design"], row["verdict"]) for row in ran.rows]
    assert (verdicts[0], ("b", "pass") in verdicts) == (("a", "invalid"), bool(good))


def test_the_sheet_can_be_followed_with_a_calculator(cli, db, tmp_path):
    written(tmp_path / "d.csv", "design,mounting,load_n,load_above_mm\nother,vertical,5,0\nwall,lateral,300,25\n")
    arguments = ("check", "d.csv", "--explain", "--design", "Wall", "--part", "twa-01-20")
    (sheet,) = cli(*arguments, "--format", "json").rows
    assert len(sheet["steps"]) > 10
    for step in sheet["steps"]:
        assert eval(step["term"]["with_numbers"]) == pytest.approx(step["term"]["value"], rel=1e-4), step
    assert "TW-01-20's, inherited: sample-igus-de.pdf, page" in cli(*arguments).out
    assert "Did you mean wall?" in cli("check", "d.csv", "--design", "wal").err


def test_the_template_has_drop_downs_and_can_be_checked(cli, db, tmp_path):
    assert cli("template").code == 0
    sheet = openpyxl.load_workbook(tmp_path / "designs.xlsx")["Designs"]
    assert '"horizontal,lateral,vertical,overhead,inclined"' in [
        rule.formula1 for rule in sheet.data_validations.dataValidation
    ]
    assert all(cell.comment for cell in sheet[1])
    ran = cli("select", "designs.xlsx", "--top", "1", "--format", "json")
    assert (ran.code, ran.err, len(ran.rows)) == (0, "", 3)
    assert cli("template").code == 1


def test_the_clamp_takes_rail_and_room(select):
    def first(flags):
        return select(f"--mounting horizontal --load 7000 --holding-force 100 {flags}")[0]

    best = first("--max-width 70 --stroke 1000")
    assert (best["part_number"], best["clamp"], best["rail_length_mm"]) == ("TW-02-25", "TWBM-11-25", 77 + 20 + 1050)
    assert first("--stroke 1000 --rail-length 1090")["verdict"] == "fail"


def test_a_heavy_lift_with_no_offset_names_a_large_carriage_and_asks_for_the_position(cli, db):
    (row,) = cli("select", "--mounting", "vertical", "--load", "5 t", "--drive", "belt", "--format", "json").rows
    assert (row["verdict"], row["part_number"][-2:], "load_above_mm" in row["mend"]) == ("unknown", "30", True)


def test_a_design_without_a_name_is_called_by_its_number(cli, samples_db):
    assert cli("select", "--mounting", "horizontal", "--load", 50, "--db", samples_db).out.startswith("Design 1: ")
