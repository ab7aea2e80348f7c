import pytest

from examples.typeset.pages import Catalog, sheet, typeset
from tests.support import load, query, spec, written


def test_other_vendors_take_part_in_everything(cli, db, shared):
    load(db, *(next((shared / "catalogs/vendor").glob(f"{name}*")) for name in ("skf-llm", "nsk")))
    for part, other in (("TW-01-20", "NH20EM"), ("TW-04-12", "LLMHS 12 TA")):
        rows = {row["other_part_number"]: row for row in cli("equivalents", part, "--format", "json").rows}
        assert rows[other]["fit"] == "exact"
        assert "ratings do not compare" in rows[other]["differs"]
    assert query(
        db,
        "SELECT part_number, max_length_mm, mass_per_length_kg_m FROM rails "
        "WHERE size = 15 AND vendor <> 'igus' ORDER BY ALL",
    ) == [
        ("LLMHR 15", 1000, 1.02),
        ("LLMWR 15", 1000, 2.95),
        ("N1H15", 2980, 1.6),
        ("N1S15", 2920, 1.4),
    ]
    assert [spec(db, part, "max_speed") for part in ("NH35AN", "NH65AN", "LLMHS 7 TA")] == [5, 2.5, 3]
    assert [spec(db, "NS20EM", name) for name in ("temperature_max", "parallelism_max")] == [80, 0.022]
    flags = "--mounting horizontal --load 4000 --life 2000 --load-factor 1 --rail-length 800 --format json"
    best = cli("select", *flags.split()).rows[0]
    assert (best["part_number"], best["verdict"]) == ("NH15EM", "pass")
    assert best["life_km"] == pytest.approx(100 * (11300 / 4000) ** 3, rel=0.01)
    assert best["order"].startswith("1 × NAH15EM")
    assert (best["order_key"], best["choices"][:9]) == ("NH150800EMC1-**PN1", "NSK fills")
    rules = ("static_moment_pitch_pair", "static_moment_yaw_pair", "height_offset_across", "max_speed_travel")
    assert [spec(db, "NH15EM", name) for name in rules] == [575, 480, 0.33, 10_000]
    rules = ("min_load_ratio", "height_offset_along_factor", "height_offset_across_factor")
    assert [spec(db, "LLMHS 7 TA", name) for name in rules] == [0.001, 7e-5, 1.5e-4]


def test_a_tolerance_sheet_has_tables_but_no_parts(cli, shared, tmp_path):
    file = shared / "catalogs/vendor/misumi-shaft-standards-en.pdf"
    assert cli("tables", file, "--format", "json").rows["tables"]
    ran = cli("refresh", file)
    assert (ran.code, "not a catalog that Railbook can read" in ran.err) == (1, True)
    assert not (tmp_path / "railbook.duckdb").exists()


def test_a_new_vendor_from_a_draft(cli, tmp_path, monkeypatch):
    rows = ("AG15S|24|34|0.2|17.5|M4", "AG20S|30|44|0.3|27|M5", "AG20L|30|44|0.4|36|M5")
    table = sheet("Blocks [mm]", "Model | Height;H | W | Weight;(kg) | C0;(kN) | Thread", *rows)
    typeset(Catalog("Acme guides", [table]), tmp_path / "acme.pdf")
    assert cli("profile", "draft", "acme.pdf").code == 0
    assert cli("profile", "draft", "acme.pdf").code == 1
    db = tmp_path / "railbook.duckdb"

    assert cli("refresh", "acme.pdf", "--profile", "acme.yaml").code == 0
    assert query(db, "SELECT attribute, value FROM specs WHERE part_number = 'AG20L' ORDER BY ALL") == [
        *(("height", 30), ("mass", 0.4), ("static_load_down", 36000), ("thread", None), ("width", 44))
    ]

    text = (tmp_path / "acme.yaml").read_text("utf-8")
    written(tmp_path / "acme.yaml", text.replace("[static_load_down]", "[dynamic_load_50km]"))
    monkeypatch.setenv("RAILBOOK_PROFILES", str(tmp_path))
    assert cli("refresh", "acme.pdf").code == 0
    assert query(db, "SELECT size, dynamic_load_50km_n FROM carriages WHERE part_number = 'AG15S'") == [(15, 17500)]
