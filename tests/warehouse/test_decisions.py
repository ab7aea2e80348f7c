"""Overrides, preferences and users' own figures."""

import openpyxl
import pytest

from extractors.interpret.user_figures import read_overrides
from schemas.errors import InputError
from tests.support import load, query, spec, written
from warehouse.queries import decisions
from warehouse.reading import reading

HEADER = "part,attribute,value,reason\n"
UNTRACED = """
    SELECT part_number, attribute FROM specs s WHERE NOT EXISTS (
        FROM spec_sources t
        LEFT JOIN observations o USING (observation_id)
        LEFT JOIN overrides v ON v.part_number = coalesce(s.inherited_from, s.part_number) AND v.attribute = s.attribute
        WHERE t.part_number = s.part_number AND t.attribute = s.attribute AND t.place IS NOT NULL AND (
            t.role = 'override' AND v.value IS NOT DISTINCT FROM s.value
            OR t.role = 'kept' AND o.is_current AND (o.value = s.value OR o.text_value = s.text_value)
            OR s.status = 'open' AND o.is_current))"""


def overriding(db, tmp_path, rows):
    return load(db, overrides=read_overrides(written(tmp_path / "overrides.csv", HEADER + rows)))


def test_overrides_are_remembered_traced_and_withdrawn(cli, db, tmp_path):
    observations = query(db, "FROM observations ORDER BY ALL")
    rows = "twbm-11-15,dim_A2,23,measured\nTW-01-20,static_load_down,6 kN,tested\nTW-HKA-01-15,const_Lx,28,asked\n"
    assert cli("refresh", "--overrides", written(tmp_path / "o.csv", HEADER + rows)).code == 0
    assert cli("refresh", "--prefer", "DE").code == 0
    assert [spec(db, "TWBM-11-15", "dim_A2"), spec(db, "TWA-01-20", "static_load_down")] == [23, 6000]
    assert [spec(db, part, "const_Lx") for part in ("TW-01-15-HKA", "TW-01-15")] == [28, 29]
    assert spec(db, "TS-01-15", "max_length") == 4000
    assert query(db, "SELECT status FROM conflicts WHERE part_number = 'TWBM-11-15'") == [("overridden",)]
    assert query(db, UNTRACED) == []
    assert "measured" in cli("show", "TWBM-11-15").out

    assert cli("refresh", "--no-overrides", "--no-prefer").code == 0
    assert [spec(db, "TWBM-11-15", "dim_A2"), spec(db, "TS-01-15", "max_length")] == [None, 3650]
    assert query(db, "FROM observations ORDER BY ALL") == observations
    assert query(db, UNTRACED) == []


@pytest.mark.parametrize(
    ("figure", "value", "without", "with_override"),
    [
        (
            ("TWBM-11-15", "dim_A2"),
            23,
            "None of these is safer than another, so it has no value until you give an override.",
            "Your override sets it to 23 mm, where the rules would give no value.",
        ),
        (
            ("TW-01-15", "length"),
            68,
            "74 mm is kept, because more is the safe side.",
            "Your override sets it to 68 mm, where the rules would give 74 mm.",
        ),
        (
            ("TW-01-15", "length"),
            74,
            "74 mm is kept, because more is the safe side.",
            "Your override sets it to 74 mm.",
        ),
        (
            ("TW-01-20", "static_moment_pitch"),
            43,
            "The SI figure is kept.",
            "Your override sets it to 43 N·m, where the rules would give 45 N·m.",
        ),
    ],
)
def test_a_conflict_says_only_what_holds_now(db, tmp_path, figure, value, without, with_override):
    sql = "SELECT explanation FROM conflicts WHERE part_number = ? AND attribute = ?"
    [(before,)] = query(db, sql, *figure)
    assert before.endswith(without)
    overriding(db, tmp_path, f"{figure[0].lower()},{figure[1]},{value},measured\n")
    assert query(db, sql, *figure) == [(before.replace(without, f"{with_override} Your reason: measured"),)]


def test_an_override_that_matches_nothing_is_reported(db, tmp_path):
    summary = overriding(db, tmp_path, "TW-09-99,length,5,typo\nTW-03-25,static_load_down,5000,guess\n")
    assert [warning.split(": ")[-1][:30] for warning in summary.warnings] == [
        "no current edition has that pa",
        "no current edition prints stat",
    ]
    assert spec(db, "TW-03-25", "static_load_down") is None


def test_an_override_goes_stale_until_it_is_reworded(db, tmp_path):
    assert overriding(db, tmp_path, "TW-01-15,length,70,measured\n").warnings == []
    (warning,) = load(db, written(tmp_path / "new.txt", "drylin T\nBestellnummer\tC\nTW-01-15\t76")).warnings
    assert "was printed as 68 mm, 74 mm" in warning
    assert "now printed as 68 mm, 76 mm" in warning
    assert len(overriding(db, tmp_path, "TW-01-15,length,70,measured\n").warnings) == 1
    assert overriding(db, tmp_path, "TW-01-15,length,70,measured again\n").warnings == []


def test_every_bad_override_is_listed(tmp_path):
    rows = "TW-01-15,lenght,70,x\nTW-01-15,length,70,\nTW-01-15,width,4 kN,x\nTW-01-15,mass,-1,x\n"
    with pytest.raises(InputError) as caught:
        read_overrides(written(tmp_path / "o.csv", HEADER + rows))
    assert str(caught.value).splitlines()[1:] == [
        "  row 2: 'lenght' is not an attribute; did you mean length or height?",
        "  row 3: an override needs a reason",
        "  row 4: 'kN' does not convert to mm",
        "  row 5: mass must be greater than zero, not -1",
    ]


def test_an_unknown_preference_changes_nothing(db):
    before = db.read_bytes()
    with pytest.raises(InputError, match=r"No catalog is called 'thk'\. Choose from: automotion"):
        load(db, prefer=["thk"])
    with pytest.raises(InputError, match=r"fits several catalogs\. Choose from: igus-drylin-t-de, igus-drylin-t-us$"):
        load(db, prefer=["igus"])
    assert db.read_bytes() == before


def test_own_figures_from_a_workbook(db, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Ours"], [], ["Part", "Attribute", "Value", "Unit"], ["l1018.f20", "Dynamic load 100km", 1.234, "kN"]):
        book.active.append(row)
    book.save(tmp_path / "ours.xlsx")
    load(db, tmp_path / "ours.xlsx")
    assert [spec(db, "L1018.F20", name) for name in ("dynamic_load_100km", "max_speed", "parallelism_max")] == [
        1234,
        2,
        0.031,
    ]
    assert query(db, "SELECT catalog, place FROM observations WHERE part_number = 'L1018.F20'") == [
        ("user", "ours.xlsx, line 4")
    ]


def test_own_figures_add_replace_and_meet_the_rules(db, tmp_path):
    def own(name, rows):
        load(db, written(tmp_path / name, f"part;attribute;value;unit\n{rows}"))

    own("a.csv", "X 35;static_load_down;81,4;kN")
    own("b.csv", "TW-01-20;static_load_down;9000;N")
    own("c.csv", "X 35;static_load_down;80;kN")
    assert query(db, "SELECT source_file FROM editions WHERE catalog = 'user' AND is_current") == [
        ("b.csv",),
        ("c.csv",),
    ]
    assert query(db, "SELECT method, size, static_load_down_n FROM carriages WHERE vendor = 'user'") == [
        ("iso14728", 35, 80000)
    ]
    assert spec(db, "TW-01-20", "static_load_down") == 7400


def own_file(tmp_path, name, *rows):
    return written(tmp_path / name, "\n".join(["part,attribute,value", *rows]))


def test_an_own_figure_meets_the_one_that_its_part_shares(db, tmp_path):
    load(db, own_file(tmp_path, "a.csv", "TWA-01-20,static_load_down,74 kN"))
    assert spec(db, "TWA-01-20", "static_load_down") == 7400
    assert query(db, "SELECT kind FROM conflicts WHERE part_number = 'TWA-01-20' AND value = 7400") == [
        ("disagreement",)
    ]


def test_a_second_sheet_does_not_quietly_undo_the_first(db, tmp_path):
    load(db, own_file(tmp_path, "a.csv", "TW-01-20,static_load_down,1 kN", "HSR35LA,static_load_down,81.4 kN"))
    second = own_file(tmp_path, "b.csv", "hsr35la,static_load_down,40 kN")
    assert "lose 1 of 2 parts (TW-01-20)" in str(load(db, second).refused[0])
    load(db, second, confirm=True)
    assert query(db, "SELECT part_number, static_load_down_n FROM carriages WHERE vendor = 'user'") == [
        ("HSR35LA", 40000)
    ]


def test_an_overrides_file_is_not_taken_for_figures(db, tmp_path):
    with pytest.raises(InputError, match="give it with --overrides"):
        load(db, written(tmp_path / "o.csv", f"{HEADER}TWBM-11-15,dim_A2,23 mm,measured"))


def test_a_report_names_an_override_with_its_unit(db, tmp_path):
    overrides = read_overrides(
        written(tmp_path / "o.csv", "part,attribute,value,reason\nTW-01-15,length,3 in,measured")
    )
    load(db, overrides=overrides)
    with reading(db) as connection:
        assert decisions(connection) == ["Override: TW-01-15 length = 76.2 mm, because: measured"]
