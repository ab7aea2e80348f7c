"""A figure with something stricter beside it that was not understood decides no pass."""

import pytest

from extractors.interpret.user_figures import read_overrides
from tests.support import load, query, written

DESIGNS = "mounting,load_n,temperature_c,holding_force_n\nhorizontal,10,85,450\n"
CLAMPS = "Bestellnummer\tH\nTWBM-11-15\t24"


def edition(tmp_path, *lines):
    return written(tmp_path / "new.txt", "\n".join(["drylin T", *lines]))


def doubtful(db, part):
    return [name for (name,) in query(db, "SELECT attribute FROM specs WHERE is_doubtful AND part_number = ?", part)]


@pytest.mark.parametrize(
    ("line", "part", "attributes"),
    [
        ("-40 °C bis +90 °C, dauerhaft max. +70 °C", "TW-01-15", ["temperature_max", "temperature_min"]),
        ("Haltekräfte bis zu 500 N (Größe 15: 180 N)", "TWBM-11-15", ["holding_force"]),
        ("Gleitgeschwindigkeit 15 m/s\nMiniaturwagen: 5 m/s", "TW-01-15", ["max_speed"]),
        ("-40 °C bis +90 °C\nTragfähigkeit bei 20 °C", "TW-01-15", []),
        ("Gleitgeschwindigkeit 15 m/s\nGeprüft mit v =\n0,1 m/s", "TW-01-15", []),
        ("Bestellnummer\tL\nTS-01-15\t4000*\n* Toleranz ±1 mm\n** Lagerlänge 2000 mm", "TS-01-15", []),
        ("Bestellnummer\tL\nTS-01-15\t4000**\n* Toleranz ±1 mm\n** Lagerlänge 2000 mm", "TS-01-15", ["max_length"]),
        ("<table><tr><td>Typ<td>C0Y<td><tr><td><td>lbs<td>(kN)<tr><td>01-45<td>900<td>4</table>", "TW-01-45", []),
        ("Gleitgeschwindigkeit 15 m/s, kurzzeitig 20 m/s", "TW-01-15", []),
        ("Gleitgeschwindigkeit 15 m/s\nDas sind 49 fps", "TW-01-15", []),
        ("Bestellnummer\tFy max [N]\nTW-01-15\t2000*\n* in Bewegung 800 N", "TW-01-15", ["element_load_max"]),
        ("Bestellnummer\tFy max [N]\nTW-01-15\t2000*\n* kurzzeitig 3000 N", "TW-01-15", []),
    ],
)
def test_only_a_stricter_quantity_casts_doubt_whatever_other_catalogs_say(db, tmp_path, line, part, attributes):
    load(db, edition(tmp_path, line, "", CLAMPS), confirm=True)
    assert sorted(doubtful(db, part)) == attributes


def test_the_verdict_is_unknown_until_an_override_settles_it(cli, db, tmp_path):
    written(tmp_path / "d.csv", DESIGNS)

    def verdict():
        return cli("check", "d.csv", "--part", "TW-01-15", "--format", "json").rows[0]["verdict"]

    assert verdict() == "pass"
    summary = load(db, edition(tmp_path, "Haltekräfte bis zu 500 N (Größe 15: 180 N)", CLAMPS))
    assert "may set a stricter holding_force" in summary.loaded[0].notices[0].message
    assert verdict() == "unknown"
    override = written(
        tmp_path / "o.csv", "part,attribute,value,unit,reason\nTWBM-11-15,holding_force,180,N,as printed"
    )
    load(db, overrides=read_overrides(override))
    assert verdict() == "fail"


def test_a_header_that_may_have_lost_a_cell_needs_another_printing(db, tmp_path):
    load(db, edition(tmp_path, "Typ\tC0Y [kN]\tM0Y [Nm]\t", "01-15\t4\t25\t25", "01-45\t30\t400\t300"))
    assert (doubtful(db, "TW-01-15"), sorted(doubtful(db, "TW-01-45"))) == (
        [],
        ["static_load_down", "static_moment_yaw"],
    )


def test_a_limit_on_acceleration_is_heeded_once_it_is_printed(cli, db, tmp_path):
    load(db, edition(tmp_path, "max. Beschleunigung 20 m/s²", CLAMPS))
    written(tmp_path / "d.csv", "mounting,load_n,acceleration_m_s2\nhorizontal,10,60\n")
    (row,) = cli("check", "d.csv", "--part", "TW-01-15", "--format", "json").rows
    assert (row["verdict"], row["governing_check"]) == ("fail", "acceleration")
