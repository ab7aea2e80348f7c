"""The bundled figures, and the script that checks them against their texts."""

import copy

import pytest

from examples.check_library import faults_of, main
from extractors.library import LIBRARY_FILES, read_library
from extractors.library.transcribed import series_in
from schemas.errors import InputError
from tests.support import query, spec, written
from warehouse.figures import read_parts

SSR = next(path for path in LIBRARY_FILES if path.stem == "thk-ssr")
TEXT = "---\nA1-7\nQZ 15\n24\n56,9\nM4×7\nQZ 20\n28\n66,5\nM5×8\n---\n"
ROWS = "carriage  height  length  thread\nunit  mm  mm  -\nQZ15  24  56.9  M4\nQZ20  28  66.5  M5\n"


def test_every_transcribed_figure_is_printed_where_it_is_cited(shared, capsys):
    assert main(shared / "catalogs/reference") == 0, capsys.readouterr().out


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({}, None),
        ({"rows": ROWS.replace("56.9", "59.6")}, "QZ15 length: 59.6 is not printed there"),
        (
            {"rows": ROWS.replace("24", "x").replace("28", "24").replace("x", "28")},
            "height is not printed in this order",
        ),
        ({"page": 8}, "these lines are not on that page"),
        ({"lines": "3-6"}, "QZ20 height: 28 is not printed there"),
    ],
)
def test_the_script_finds_a_slip(tmp_path, change, fault):
    series = {"vendor": "THK", "text": "t.md", "tables": [{"page": 7, "lines": "3-10", "rows": ROWS} | change]}
    faults = list(faults_of(series, written(tmp_path / "t.md", TEXT).parent))
    assert faults == [] if fault is None else faults[0].endswith(fault)


def test_the_script_finds_a_figure_from_another_row(shared):
    series = copy.deepcopy(series_in(SSR.with_stem("hiwin-hg")))
    # The roll moment of the last row, as that of the first.
    series["tables"][0]["rows"] = series["tables"][0]["rows"].replace(" 0.12 ", " 9.38 ", 1)
    assert any("HGH15CA do not stand together" in each for each in faults_of(series, shared / "catalogs/reference"))


def test_the_library_is_confirmed_and_in_no_doubt(demo_db):
    assert query(demo_db, "SELECT edition FROM editions WHERE NOT (is_confirmed AND is_current)") == []
    bundled = "SELECT part_number FROM parts WHERE vendor IN ('HIWIN', 'THK', 'IKO', 'Bosch Rexroth', 'NSK', 'MISUMI')"
    assert query(demo_db, f"SELECT explanation FROM conflicts WHERE part_number IN ({bundled})") == []
    assert query(demo_db, f"SELECT count(*) FROM specs WHERE is_doubtful AND part_number IN ({bundled})") == [(0,)]


def test_each_transcribed_carriage_is_whole(demo_db):
    parts = read_parts(demo_db)
    names = {
        part.part_number for path in LIBRARY_FILES if path.suffix == ".yaml" for part in read_library(path)[1].parts
    }
    carriages = [parts[name] for name in names if parts[name].kind == "carriage"]
    assert len(carriages) > 500
    for carriage in carriages:
        has, rail = carriage.figures.keys(), parts[carriage.rail].figures.keys()
        assert has >= {"height", "width", "length", "mass", "static_load_down", "temperature_max"}, carriage.part_number
        assert has >= {f"static_moment_{name}" for name in ("roll", "pitch", "yaw")}
        assert len(has & {"thread", "through_hole"}) == len(has & {"dynamic_load_50km", "dynamic_load_100km"}) == 1
        holes = has & {"hole_spacing_across", "hole_spacing_along", "hole_count"}
        assert len(holes) == 2 or carriage.series == "HSR-YR", carriage.part_number
        assert rail >= {"hole_pitch", "end_distance", "max_length", "mass_per_length", "rail_height"}, carriage.rail


@pytest.mark.parametrize(
    ("part", "attribute", "value"),
    [
        ("HGH20CA", "static_moment_roll", 270),
        ("SRS20M", "static_moment_roll", 104),
        ("HGH20CA", "seal_drag", 2 * 1.57),
        ("SHS45C", "seal_drag", 30),
        ("HGH20CA", "preload_medium", 0.07 * 27_100),
        ("RGH15CA", "preload_heavy", 0.14 * 11_300),
        ("MGN12H", "preload_light", 0.02 * 3720),
        ("SSR20XW", "static_load_up", 0.5 * 23_400),
        ("SSR20XW", "static_load_side", 0.43 * 23_400),
        ("MHT45", "static_load_side", 80_200 / 1.28),
        ("MGNR 9M", "max_length", 1000),
    ],
)
def test_units_and_shares_become_the_right_figure(demo_db, part, attribute, value):
    assert spec(demo_db, part, attribute) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("SSR20XW   28 ", "SSR20XW  ", "the row SSR20XW of page 108 has not one cell for each column"),
        ("56.9 ", "5b.9 ", "SSR15XW length, on page 108: 'b.9' does not convert"),
        ("SSR15 rail  M4", "SSR16 rail  M4", "SSR16 rail, on page 109, is no carriage, rail or model"),
        ("seal_drag", "seal_dreg", "'seal_dreg' is missing, or is no attribute"),
        ("sets_only", "set_only", "set_only is no trait"),
    ],
)
def test_a_slip_in_a_corrected_file_is_named(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=f"thk-ssr.yaml.*{cause}"):
        read_library(written(tmp_path / SSR.name, SSR.read_text("utf-8").replace(old, new)))
