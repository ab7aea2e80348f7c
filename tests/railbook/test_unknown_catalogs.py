"""A catalog with no profile, from its first refresh to its next edition."""

import pytest

from tests.extractors.inference.test_inference import HEADER, ROWS
from tests.support import load, query, spec, written

DESIGN = ("--mounting", "horizontal", "--load", "500", "--vendor", "Acme", "--format", "json")


@pytest.fixture
def edition(tmp_path):
    def edition(name="acme.csv", header=HEADER, rows=ROWS, title="Acme linear guides"):
        return written(tmp_path / name, "\n".join([title, "Edition 2019", "", header, *rows]))

    return edition


def verdict(cli):
    return cli("select", *DESIGN).rows[0]["verdict"]


def test_it_is_conditional_until_confirmed_and_its_next_edition_stays_confirmed(cli, db, edition):
    ran = cli("refresh", edition())
    assert all(words in " ".join(ran.out.split()) for words in ("static_load_down", "railbook confirm acme-qz"))
    assert (verdict(cli), "railbook confirm acme-qz" in cli("select", *DESIGN).rows[0]["reason"]) == (
        "conditional",
        True,
    )
    assert (cli("confirm", "acme-qz").code, verdict(cli)) == (0, "pass")

    assert (
        "replaces acme-qz.1"
        in cli("refresh", edition("next.csv", rows=[row.replace("15.2", "15.0") for row in ROWS])).out
    )
    assert (verdict(cli), spec(db, "QZ15S", "static_load_down")) == ("pass", 15000)
    cli("refresh", edition("third.csv", HEADER.replace("C0 (kN)", "Static rating (kN)")))
    assert verdict(cli) == "conditional"
    assert (cli("confirm", "Acme").code, cli("confirm", "acme-qz", "--withdraw").code, verdict(cli)) == (
        0,
        0,
        "conditional",
    )
    assert "nothing to confirm" in cli("confirm", "igus-drylin-t-de").err


def test_a_correction_is_kept_for_the_next_edition_and_can_be_written_out(cli, db, edition, tmp_path):
    header = HEADER.replace("MR", "Mx").replace("MP", "My").replace("MY", "Mz")
    cli("refresh", edition(header=header))
    assert spec(db, "QZ15S", "static_moment_pitch") is None
    assert (
        "static_moment_pitch or static_moment_yaw"
        in query(db, "SELECT evidence FROM meanings WHERE heading = 'My (Nm)'")[0][0]
    )
    assert cli("refresh", "acme.csv", "--column", "My=static_moment_pitch", "--column", "1.13=ignore").code == 0
    cli("refresh", edition("next.csv", header, [row.replace(",80,", ",78,") for row in ROWS]))
    assert [spec(db, "QZ15S", name) for name in ("static_moment_pitch", "mass")] == [78, None]

    assert cli("profile", "export", "acme-qz").code == 0
    assert cli("refresh", "next.csv", "--profile", "acme-qz.yaml", "--db", "other.duckdb").code == 0
    both = [
        query(path, "FROM carriages WHERE vendor = 'Acme' ORDER BY ALL") for path in (db, tmp_path / "other.duckdb")
    ]
    assert both[0] == both[1] != []


def test_two_makers_with_one_number_are_two_parts(db, edition):
    clone = edition("clone.csv", rows=[row.replace("15.2", "12.9") for row in ROWS], title="Bolt linear guides")
    (_, second) = load(db, edition(), clone).loaded
    assert (second.renamed[0], spec(db, "QZ15S", "static_load_down"), spec(db, "QZ15S (Bolt)", "static_load_down")) == (
        "QZ15L (Bolt)",
        15200,
        12900,
    )
    load(db, remove=["acme-qz.1"])
    load(db, clone)
    assert query(db, "SELECT part_number FROM carriages WHERE part_number LIKE 'QZ15S%'") == [("QZ15S (Bolt)",)]
    assert query(db, "FROM conflicts WHERE part_number LIKE 'QZ%'") == []


def test_a_rating_that_no_carriage_of_its_size_has_is_doubted_under_any_profile(cli, db, edition, tmp_path):
    assert cli("profile", "draft", edition()).code == 0
    text = (tmp_path / "acme.yaml").read_text("utf-8")
    written(tmp_path / "acme.yaml", text.replace("heading: C0 (kN)", "heading: C0 (kN)\n      unit: kN"))
    cli(
        "refresh",
        edition(rows=[row.replace(row.split(",")[8], row.split(",")[8].replace(".", "") + "00") for row in ROWS]),
        "--profile",
        "acme.yaml",
    )
    assert query(db, "SELECT DISTINCT attribute FROM specs WHERE is_doubtful") == [("static_load_down",)]
    assert cli("select", *DESIGN).rows[0]["verdict"] not in ("pass", "conditional")


def test_the_library_answers_what_else_fits_and_yields_to_a_real_file(cli, db, edition, tmp_path):
    assert cli("refresh", "--library").code == 0
    assert query(db, "SELECT count(*) >= 400, count(DISTINCT vendor) FROM carriages") == [(True, 9)]
    assert "Loaded" not in cli("refresh", "--library").out
    rows = {row["other_part_number"]: row for row in cli("equivalents", "MGN12H", "--format", "json").rows}
    assert (rows["LLMHS 12 LA"]["fit"], rows["LLMHS 12 LA"]["strength"][:19]) == ("exact", "weaker: static 106%")
    assert rows["TW-04-12"]["strength"] == "does not compare"
    assert query(db, "SELECT source FROM specs WHERE part_number = 'MGN12H' AND attribute = 'height'") == [
        ("HIWIN MG catalog G99TE17-1306, page 9",)
    ]
    assert query(db, "SELECT DISTINCT context FROM observations JOIN editions USING (edition) WHERE is_library") == [
        ("",)
    ]

    own = "MGN12H,13,27,45.4,20,20,M3,3.72,5.5,38.22,36.26,36.26,0.054"
    assert "replaces hiwin-mg.library" in cli("refresh", edition(rows=[own], title="HIWIN guides")).out
    assert spec(db, "MGN12H", "static_load_down") == 5500
    # What a later catalog added to the series goes with it.
    assert query(db, "SELECT part_number FROM carriages WHERE part_number LIKE 'MG%'") == [("MGN12H",)]
    assert (cli("review").code, "2019, " in (tmp_path / "railbook-review.html").read_text("utf-8")) == (0, True)
