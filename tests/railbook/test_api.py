import pandas as pd
import pytest

import railbook
from tests.support import load, written

GRAVITY = 9.8


def with_test_values(db, tmp_path, part, **figures):
    rows = "".join(f"{part},{name},{value},,test value\n" for name, value in figures.items())
    load(db, written(tmp_path / "figures.csv", f"part,attribute,value,unit,note\n{rows}"))
    return railbook.open_warehouse(db)


def result(warehouse, part, **design):
    return warehouse.check(pd.DataFrame([design])).set_index("part_number").loc[part]


def test_thks_published_case_on_ratings_from_a_csv(db, tmp_path):
    figures = {"dynamic_load_50km": "50.2 kN", "static_load_down": "81.4 kN", "length": "135 mm", "width": "100 mm"}
    warehouse = with_test_values(db, tmp_path, "HSR35LA", **figures)
    design = {"mounting": "horizontal", "load_n": 1300 * GRAVITY, "rails": 2, "carriages_per_rail": 2}
    design |= {"carriage_spacing_mm": 600, "rail_spacing_mm": 400, "load_along_mm": 800 * 120 / 1300}
    design |= {"load_across_mm": 800 * 50 / 1300, "load_above_mm": (800 * 350 + 500 * 200) / 1300}
    steady = result(warehouse, "HSR35LA", **design)
    assert (steady["verdict"], round(steady["bearing_load_y_n"])) == ("pass", 4459)
    # The case takes g as 9.8, so the same inertia needs a slightly higher acceleration here.
    braking = result(warehouse, "HSR35LA", **design, acceleration_m_s2=10 * 9.80665 / GRAVITY)
    assert braking[["bearing_load_y_n", "bearing_load_z_n", "static_safety"]].tolist() == pytest.approx(
        [7625.6, 333.3, 10.2], abs=0.1
    )
    assert (
        warehouse.query("SELECT DISTINCT note FROM spec_sources WHERE part_number = ?", "HSR35LA").to_numpy()
        == "test value"
    )


def test_automotions_formula_step_by_step(db, tmp_path):
    design = {"mounting": "horizontal", "load_n": 200, "load_along_mm": 50, "load_across_mm": 20, "drive": "belt"}
    design |= {"life_km": "none"}
    before = result(railbook.open_warehouse(db), "L1018 size 20", **design)
    assert before["verdict"] == "unknown"
    assert "dynamic rating for 100 km" in before["reason"]

    figures = {"dynamic_load_100km": "10 kN", "dynamic_moment_roll": "100 Nm", "dynamic_moment_longitudinal": "80 Nm"}
    warehouse = with_test_values(db, tmp_path, "L1018.F20", **figures)
    roll, pitch, belt_factor = 200 * 0.020, 200 * 0.050, 2.0
    combined = belt_factor * (200 + 10_000 * roll / 100 + 10_000 * pitch / 80)
    assert combined == 3700
    after = result(warehouse, "L1018.F20", **design)
    assert after["verdict"] == "pass"
    assert after["utilisation"] == pytest.approx(combined / 10_000 / 0.4)
    assert after["life_km"] == pytest.approx(100 * (10_000 / combined) ** 3)
    assert result(warehouse, "L1018.F20", **design | {"drive": "pneumatic"})["verdict"] == "fail"
    assert "L1018 size 20" not in set(warehouse.check(pd.DataFrame([design]))["part_number"])


def test_a_load_speed_curve_settles_a_stated_speed(db, tmp_path):
    design = {"mounting": "horizontal", "load_n": 200, "speed_m_s": 1}
    assert result(railbook.open_warehouse(db), "TW-01-20", **design)["verdict"] == "conditional"
    warehouse = with_test_values(db, tmp_path, "TW-01-20", load_at_1_m_s="150 N")
    assert [result(warehouse, "TW-01-20", **design | {"load_n": load})["verdict"] for load in (200, 400)] == [
        "pass",
        "fail",
    ]


def test_refresh_query_and_select(tmp_path):
    changes = railbook.refresh(db=tmp_path / "w.duckdb")
    warehouse = railbook.open_warehouse(tmp_path / "w.duckdb")
    assert sorted(changes["part_number"]) == sorted(warehouse.query("FROM parts")["part_number"])
    designs = pd.DataFrame({"Mounting": ["vertical", "sideways"], "Load (lbf)": [50, 50]})
    assert warehouse.select(designs, top=1)["verdict"].tolist() == ["pass", "invalid"]
    with pytest.raises(railbook.InputError, match="no such file"):
        railbook.refresh(tmp_path / "gone.pdf", db=warehouse.path)
