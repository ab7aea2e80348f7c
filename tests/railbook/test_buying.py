"""Prices, families, bills and capacity, as a user meets them."""

import shutil
from pathlib import Path

import duckdb
import openpyxl
import pandas as pd
import pytest

import railbook
from tests.support import back_to_format_3, load, made_once, query, written

PRICES = """part_number,price,currency,lead_time_days,is_approved
nah20an,50,EUR,10,yes
NH25AN,40,EUR,12,no
NH35AN,120,EUR,30,yes
N1H20,60,EUR,21,
N1H25,55,EUR,21,
N1H35,130,EUR,21,
QX20,7,EUR,,
"""
FAMILY = """\
design,mounting,mass_kg,rails,carriages_per_rail,carriage_spacing_mm,rail_spacing_mm,stroke_mm,life_km,quantity
=Small,horizontal,200,2,2,300,300,600,20000,10
Middle,horizontal,400,2,2,300,300,600,20000,3
Large,horizontal,2000,2,2,300,300,900,20000,1
Hopeless,horizontal,90000,2,2,300,300,900,20000,2
"""


@pytest.fixture
def priced(small_db, tmp_path):
    def make(path):
        with pytest.warns(UserWarning, match="QX20"):
            railbook.prices(written(tmp_path / "prices.csv", PRICES), db=shutil.copy(small_db, path))

    written(tmp_path / "family.csv", FAMILY)
    return Path(shutil.copy(made_once("priced.duckdb", make), tmp_path / "railbook.duckdb"))


def test_the_cheapest_and_the_cheapest_that_is_approved(cli, priced):
    def first(*options):
        row = cli("select", "family.csv", "--rank", "cost", "--series", "NH-AN", *options, "--format", "json").rows[0]
        return row["part_number"], row["cost"], row["currency"], row["lead_time_days"]

    assert first() == ("NH25AN", pytest.approx(4 * 40 + 2 * 55 * 1.06), "EUR", 21)
    assert first("--approved") == ("NH20AN", pytest.approx(4 * 50 + 2 * 60 * 1.06), "EUR", 21)
    said = cli("select", "family.csv", "--rank", "cost", "--series", "NH-AN").out
    assert "One axis costs 276.60 EUR. The longest wait is 21 days." in said
    assert "Your price list does not approve NH25AN." in said


def test_a_rail_of_unknown_length_has_no_cost(cli, priced):
    axis = "select", "--mounting", "horizontal", "--load", "30 kg", "--rank", "cost"
    row = cli(*axis, "--format", "json").rows[0]
    assert (row["part_number"], row["cost"]) == ("NH25AN", None)
    assert "The cost needs a rail length or a stroke." in row["choices"]


def test_prices_survive_a_refresh_and_find_a_part_that_comes_later(priced, tmp_path):
    wanted = "SELECT part_number, price FROM price_list WHERE listed_as IN ('QX20', 'nah20an') ORDER BY price"
    assert query(priced, wanted) == [(None, 7), ("NH20AN", 50)]
    load(priced, written(tmp_path / "own.csv", "part,attribute,value\nQX-20,static_load_down,9 kN\n"))
    assert query(priced, wanted) == [("QX-20", 7), ("NH20AN", 50)]


def test_a_failed_import_leaves_the_old_list(cli, priced, tmp_path):
    before = priced.read_bytes()
    ran = cli("prices", written(tmp_path / "bad.csv", "part_number,price\nNH20AN,3\nNH25AN,-4\n"))
    assert (ran.code, "bad.csv" in ran.err, "row 3, column 'price'" in ran.err) == (1, True, True)
    assert priced.read_bytes() == before


def test_several_rows_for_a_part_count_at_their_worst_and_a_sets_price_for_none(cli, priced, tmp_path):
    rows = "NAH25ANZ,40,30,yes\nNH25AN,44,5,no\nN1H25,50,1,\nNH251060ANC2-**PN1,9,1,"
    said = cli("prices", written(tmp_path / "p.csv", f"part_number,price,lead_time_days,is_approved\n{rows}")).err
    assert all(words in said for words in ("any refusal count: NH25AN.", "for a later catalog: NH251060ANC2-**PN1."))
    carriage = cli("bom", "family.csv", "--part", "NH25AN", "--format", "json").rows[0]
    assert [carriage[name] for name in ("quantity", "cost", "lead_time_days", "is_approved")] == [
        52,
        52 * 44,
        30,
        False,
    ]


@pytest.mark.parametrize("own", ["TABLE price_list AS", 'VIEW "Price_List" AS'])
def test_a_users_own_price_list_is_left_alone(cli, db, tmp_path, own):
    with duckdb.connect(db) as connection:
        back_to_format_3(connection)
        connection.execute(f"CREATE {own} SELECT 42 AS mine; CREATE VIEW doubled AS SELECT 2 * mine FROM price_list")
        connection.execute(f"COMMENT ON {own.split()[0]} price_list IS 'ours'")
    for _ in range(2):
        ran = cli("prices", written(tmp_path / "p.csv", "part_number,price\nTW-01-20,30\nTS-01-20,50\n"))
        assert (ran.code, "this one is core.price_list" in ran.err) == (0, True)
    assert (query(db, "FROM price_list"), query(db, "FROM doubled")) == ([(42,)], [(84,)])
    axis = "--mounting", "horizontal", "--load", 50, "--rail-length", 500, "--part", "TW-01-20"
    assert cli("select", *axis, "--format", "json").rows[0]["cost"] == 55
    cli("export", "--view", "price_list", "-o", "out.csv")
    assert "TS-01-20" in (tmp_path / "out.csv").read_text("utf-8")


def test_a_file_can_still_be_lent_under_the_name_price_list(cli, db, tmp_path):
    written(tmp_path / "p.csv", "a,b\n1,2\n")
    assert cli("sql", "FROM price_list", "--with", "price_list=p.csv", "--format", "json").rows == [{"a": 1, "b": 2}]


@pytest.mark.parametrize("release", ["format-1", "format-2"])
def test_a_released_warehouse_keeps_its_own_prices(cli, shared, tmp_path, release):
    db = Path(shutil.copyfile(shared / f"released/{release}.duckdb", tmp_path / "railbook.duckdb"))
    before = query(db, "FROM priced")
    assert cli("prices", written(tmp_path / "p.csv", "part_number,price\nTW-01-20,30\n")).code == 0
    assert before
    assert (query(db, "FROM priced"), query(db, "SELECT price FROM price_list")) == (before, [(30,)])


def test_a_family_from_its_few_parts_to_its_bill(cli, priced, tmp_path):
    options = "family.csv", "--rank", "cost", "--approved", "--max-parts"
    covers = railbook.open_warehouse(priced).family(options[0], rank="cost", approved=True, max_parts=1)
    assert covers[["part_numbers", "passing", "uncovered"]].to_numpy().tolist() == [
        ["NH35AN", 14, 2],
        ["NH20AN, NH35AN", 14, 2],
    ]
    assert "No smaller one of them would do for Large" in cli("select", *options, 2).out
    rows = cli("bom", *options, 2, "--format", "json").rows
    assert [(row["part_number"], row["length_mm"], row["quantity"]) for row in rows] == [
        ("NH20AN", None, 52),
        ("NH35AN", None, 4),
        ("N1H20", 1060, 26),
        ("N1H35", 1400, 2),
        (None, None, 0),
    ]
    assert sum(row["cost"] or 0 for row in rows) == pytest.approx(covers["cost"].iloc[-1])
    assert "Hopeless is not ordered" in cli("bom", *options, 2, "-o", "order.xlsx").err
    book = openpyxl.load_workbook(tmp_path / "order.xlsx")
    assert "The total is 5,097.60 EUR. The longest wait is 30 days." in book["Order"]["A2"].value
    assert (book["Not ordered"]["A2"].value, book["Order"].cell(book["Order"].max_row - 1, 12).data_type) == (
        "Hopeless",
        "s",
    )
    cli("bom", *options, 2, "-o", "order.csv")
    assert '"\'=Small, Middle"' in (tmp_path / "order.csv").read_text("utf-8")


def test_a_set_is_one_line_for_the_buyer_with_the_cost_of_its_carriages(cli, demo_db, tmp_path):
    shutil.copy(demo_db, tmp_path / "railbook.duckdb")
    cli("prices", written(tmp_path / "p.csv", "part_number,price\nSHS25V,70\nSHS25 rail,90\n"))
    axis = "--mounting", "horizontal", "--load", 500, "--rail-length", 700, "--part", "SHS25V", "--quantity", 5
    cli("bom", *axis, "-o", "order.xlsx")
    *_, header, line = openpyxl.load_workbook(tmp_path / "order.xlsx")["Order"].values
    row = dict(zip(header, line, strict=True))
    assert (row["Order number"], row["Quantity"], row["Cost"]) == ("SHS25V1SSC1+700L", 5, 5 * (70 + 63))


def test_the_report_charts_the_family(cli, priced, page, tmp_path):
    for name in ("r.html", "r.xlsx"):
        cli("report", "family.csv", "--rank", "cost", "--approved", "--max-parts", 1, "-o", name)
    page.goto((tmp_path / "r.html").as_uri())
    heights = [float(bar.get_attribute("height")) for bar in page.locator("#family svg").nth(1).locator("rect").all()]
    assert heights[1] / heights[0] == pytest.approx(5097.6 / (56 * 120 + 130 * (26 * 1.08 + 2 * 1.4)), rel=0.01)
    assert "Hopeless is not ordered" in page.inner_text("#family")
    assert openpyxl.load_workbook(tmp_path / "r.xlsx").sheetnames[-3:] == ["Family", "Order", "Not ordered"]


def test_a_report_can_be_read_back_and_keeps_every_digit(cli, priced, tmp_path):
    written(
        tmp_path / "d.csv",
        "design,mounting,Load (lbf),life_km,installed_part,quantity\nA,lateral,33.3,none,NH20AN,4\nB,vertical,9,,,\n",
    )
    written(tmp_path / "l.csv", "design,name,mass_kg,above_mm,during\nA,tool,1.1,30,feed\n")
    written(tmp_path / "m.csv", "design,name,distance_mm,speed_m_s,repeat\nA,feed,100,0.3,3\nA,,-300,1,\n")
    tables, only = ("--loads", "l.csv", "--moves", "m.csv"), ("--series", "NH-AN")
    cli("report", "d.csv", *tables, *only, "-o", "r.xlsx", "--units", "metric", "--project", "P7")
    first, again = (cli("check", *given, *only, "--format", "json") for given in (("d.csv", *tables), ("r.xlsx",)))
    assert (again.err, again.rows) == ("", first.rows)
    results = pd.read_excel(tmp_path / "r.xlsx", "Results", engine="calamine")
    assert results["Static safety"].dropna().tolist() == [
        row["static_safety"] for row in first.rows if row["static_safety"]
    ]
    assert openpyxl.load_workbook(tmp_path / "r.xlsx")["Summary"]["A3"].value.startswith(
        "Project: P7 · Made by Railbook"
    )


@pytest.mark.parametrize("column", ["mass_kg", "load_above_mm", "load_along_mm", "life_km", "safety_factor"])
def test_a_design_passes_at_its_capacity_and_not_beyond(priced, column):
    warehouse = railbook.open_warehouse(priced)
    design = {"mounting": "lateral", "mass_kg": 20, "load_above_mm": 30, "stroke_mm": 500}
    (found,) = warehouse.capacity(pd.DataFrame([design]), part="NH20AN", of=column).to_dict("records")
    near = warehouse.check(
        pd.DataFrame([design | {column: share * found["greatest"]} for share in (1, 1.001)]), part="NH20AN"
    )
    assert (near["verdict"] == "pass").tolist() == [True, False]
    assert (found["outcome"], found["governing_check"]) == ("limited", near["governing_check"].iloc[1])


def test_capacity_says_where_no_value_passes_or_none_fails(cli, priced, tmp_path):
    rows = ["Dusty,20,dusty,NH20AN", "Clean,20,,NH20AN", "Skids,0.01,,LLMHS 15 TA", "New,2,,"]
    header = "design,mass_kg,environment,installed_part,mounting\n"
    written(tmp_path / "d.csv", header + "".join(f"{row},horizontal\n" for row in rows))
    dusty, clean, skids, new = cli("capacity", "d.csv", "--format", "json").rows
    assert (dusty["outcome"], dusty["greatest"], dusty["governing_check"]) == ("never", None, "environment")
    assert dusty["greatest_on_condition"] == clean["greatest"]
    assert skids["stated"] < skids["least"] < skids["greatest"]
    assert "With its own 0.01 kg, its verdict is conditional." in skids["reason"]
    assert new["outcome"] == "not checked"
    endless = cli("capacity", "d.csv", "--of", "max_height", "--design", "clean", "--format", "json").rows[0]
    assert (endless["outcome"], endless["greatest"], endless["least"]) == ("unlimited", None, 30)


@pytest.mark.parametrize(
    ("command", "code", "words"),
    [
        ("select --max-parts 0", 2, "--max-parts"),
        ("select --rank cost", 1, "no carriage has a price"),
        ("bom --approved", 1, "no carriage is approved"),
        ("bom -o family.csv", 1, "is an input of this command"),
        ("capacity --part TW-01-20 --of mounting", 1, "mounting is no number"),
        ("capacity --part TW-01-20 --of mas_kg", 1, "Did you mean mass_kg"),
    ],
)
def test_what_cannot_be_answered_says_why(cli, db, tmp_path, command, code, words):
    ran = cli(*command.split(), written(tmp_path / "family.csv", FAMILY))
    assert (ran.code, words in ran.err) == (code, True)


def bill_for(db, *designs, **options):
    usual = {"mounting": "horizontal", "mass_kg": 40, "stroke_mm": 600, "installed_part": "NH25AN"}
    frame = pd.DataFrame([usual | {"design": "ABCD"[at]} | own for at, own in enumerate(designs)])
    return railbook.open_warehouse(db).bom(frame, **options).to_dict("records")


def test_a_joined_rail_says_so_and_its_carriages_stay_on_their_line(priced):
    carriages, short, joined = bill_for(priced, {}, {"stroke_mm": 6000})
    assert (carriages["order_number"], carriages["quantity"]) == ("NAH25ANZ", 2)
    assert ["in joined pieces" in rail["description"] for rail in (short, joined)] == [False, True]


def test_a_line_gives_each_kind_of_condition_among_its_designs(priced):
    dusty = {"environment": "dusty"}
    carriages, _ = bill_for(priced, dusty, dusty, {"mass_kg": 600})
    assert [remark[:3] for remark in carriages["reason"].splitlines()] == ["A: ", "C: "]
    assert "A: It keeps its installed carriage" in bill_for(priced, {}, vendor="SKF")[0]["reason"]


def test_an_installed_order_number_of_another_class_is_not_replaced_in_silence(priced):
    with pytest.warns(UserWarning, match="'A' is of another class"):
        other, same, _ = bill_for(
            priced, {"installed_part": "NAH25ANH"}, {"installed_part": "NAH25ANH", "preload": "medium"}
        )
    assert "has the preload 'medium', but is checked and ordered with the preload 'light'" in other["reason"]
    assert (same["order_number"], pd.isna(same["reason"])) == ("NAH25ANH", True)


def test_a_floating_carriages_price_and_refusal_count(db):
    listed = pd.DataFrame({"part": ["TW-01-20", "TW-01-20-LLZ"], "price": [30, 33], "approved": ["yes", "no"]})
    with pytest.warns(UserWarning, match="rows that differ|its rail has a price"):
        railbook.prices(listed, db=db)
    layout = {"rails": 2, "rail_spacing_mm": 300, "carriages_per_rail": 2, "carriage_spacing_mm": 300}
    _, floating, _ = bill_for(db, layout | {"installed_part": "TW-01-20", "mass_kg": 5})
    assert (floating["order_number"], floating["cost"], floating["is_approved"]) == ("TW-01-20-LLZ", 66, False)


def test_a_large_carriage_is_forced_by_a_margin_that_a_smaller_would_miss_further(cli, priced, tmp_path):
    written(tmp_path / "d.csv", "design,mounting,mass_kg\nLight,horizontal,30\nHeavy,horizontal,1200\n")
    said = cli("select", "d.csv", "--part", "NH20AN", "--part", "NH35AN", "--max-parts", 2).out
    assert "No smaller one of them would do for Heavy" in said


def test_capacity_is_not_endless_where_the_moves_have_their_own_value(priced):
    designs = pd.DataFrame({"design": ["All", "Some"], "mounting": "horizontal", "mass_kg": 4, "speed_m_s": 1})
    moves = pd.DataFrame({"design": ["All", "All", "Some", "Some"], "distance_mm": [300, -300] * 2})
    moves["speed_m_s"] = [1, 2, 1, None]
    found = railbook.open_warehouse(priced).capacity(designs, part="NH20AN", of="speed", moves=moves)
    assert found["outcome"].tolist() == ["not checked", "limited"]
    assert found["reason"].str.contains("own speed").all()


@pytest.mark.parametrize(("column", "lacking"), [("rails", "rail_spacing_mm"), ("life_h", "needs a stroke")])
def test_capacity_says_what_keeps_it_from_trying_more(priced, column, lacking):
    design = pd.DataFrame([{"mounting": "horizontal", "mass_kg": 4}])
    assert lacking in railbook.open_warehouse(priced).capacity(design, part="NH20AN", of=column)["reason"].item()
