import pandas as pd
import pytest
import xlsxwriter

import extractors.designs
from extractors.designs import DesignFile, design_from_flags, design_from_form, designs_from_frame
from schemas.errors import InputError
from schemas.limits import MAX_LOADS_PER_DESIGN
from schemas.loads import FURTHER_LOADS, FurtherLoad
from schemas.units import GRAVITY
from tests.support import written

DESIGNS = "design,mounting,load_n\nSaw,horizontal,100\nLift,vertical,200\nDoor,overhead,300\n"
LOADS = "design,name,mass_kg,force_along_n,above_mm,during\nDoor,Pane,2.5,,40,\nSaw,Cut,,-1500,0,out\nDoor,,1,,,back\n"
EXPECTED = [
    (FurtherLoad(force_along_n=-1500, during="out", name="Cut"),),
    (),
    (FurtherLoad(24.516625, above_mm=40, name="Pane"), FurtherLoad(GRAVITY, during="back")),
]


@pytest.fixture
def read(tmp_path):
    def read(loads, designs=DESIGNS):
        return list(DesignFile(written(tmp_path / "d.csv", designs), loads=written(tmp_path / "l.csv", loads)))

    return read


def loads_in(batches):
    return [loads for batch in batches for loads in batch.valid[FURTHER_LOADS]]


@pytest.mark.parametrize(
    "text",
    [
        LOADS,
        LOADS.replace(",", ";").replace(".", ","),
        LOADS.replace("force_along_n", "Force along (kN)").replace("-1500", "−1.5"),
        "Loads of line 4\n\n" + LOADS.replace("Door", " door\u00a0").replace("out", "Out").replace("40", "4 cm"),
    ],
)
def test_loads_are_read_as_designs_are(read, text):
    assert loads_in(read(text)) == EXPECTED


def test_each_batch_gets_its_own_loads(read, monkeypatch):
    monkeypatch.setattr(extractors.designs, "BATCH_ROWS", 2)
    batches = read(LOADS)
    assert (len(batches), loads_in(batches)) == (2, EXPECTED)


def test_a_workbook_brings_its_loads(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "d.xlsx") as book:
        for name, text in (("Loads", LOADS), ("Axes", DESIGNS), ("Old loads", LOADS)):
            sheet = book.add_worksheet(name)
            for row, line in enumerate(text.splitlines()):
                sheet.write_row(row, 0, line.split(","))
    for loads in (None, tmp_path / "d.xlsx"):
        file = DesignFile(tmp_path / "d.xlsx", loads=loads)
        assert loads_in(file) == EXPECTED
        assert ["'Old loads' is not read" in warning for warning in file.warnings] == [True]
    both = DesignFile(tmp_path / "d.xlsx", loads=written(tmp_path / "l.csv", LOADS))
    assert (len(loads_in(both)[0]), "are used as well" in both.warnings[-1]) == (2, True)


def test_frames_and_flags_give_the_same(tmp_path):
    designs, loads = (pd.read_csv(written(tmp_path / "t.csv", text)) for text in (DESIGNS, LOADS))
    assert loads_in([designs_from_frame(designs, "the designs", loads=loads)[0]]) == EXPECTED
    flags = ["name=Pane, mass=2,5 kg, above=4 cm", "mass_kg=1 during=back"]
    assert loads_in([design_from_flags({"mounting": "overhead", "load": "300"}, None, flags)]) == EXPECTED[2:]


@pytest.mark.parametrize(
    ("row", "designs", "words"),
    [
        ("Sawn,,1,,,", DESIGNS, "row 5: no design is named 'Sawn'. Did you mean Saw?"),
        (",,1,,,", DESIGNS, "row 5: the load names no design"),
        ("Lift,,1,,,", DESIGNS + "Lift,lateral,5\n", "row 5: 2 designs are named 'Lift'"),
        ("Lift,,1,,,\n" * (MAX_LOADS_PER_DESIGN + 1), DESIGNS, "more than the 50 loads"),
    ],
)
def test_a_load_without_one_design_refuses_the_run(read, row, designs, words):
    with pytest.raises(InputError, match=r"l\.csv") as refused:
        read(LOADS + row, designs)
    assert words in str(refused.value)


@pytest.mark.parametrize(
    ("row", "column"),
    [
        ("Lift,,-1,,,", "mass_kg"),
        ("Lift,,,,5,", "mass_kg"),
        ("Lift,,1,,,often", "during"),
        ("Lift,,1,,#REF!,", "above_mm"),
    ],
)
def test_a_design_is_not_checked_without_its_bad_load(read, row, column):
    ((valid, invalid),) = read(LOADS + row)
    assert list(valid["design"]) == ["Saw", "Door"]
    assert f"a further load in l.csv, row 5, column '{column}'" in invalid["reason"].item()


def test_a_misspelt_column_of_loads_is_refused(read):
    with pytest.raises(InputError, match="force_along"):
        read(LOADS.replace("force_along_n", "force_alnog_n"))


@pytest.mark.parametrize("text", ["5 kg", "weigth=5", "above=20", "mass=5, mass=6", "mass=5 mm", "mass=-5"])
def test_a_bad_flag_is_quoted(text):
    with pytest.raises(InputError, match=f"--further-load '{text}'"):
        design_from_flags({"mounting": "vertical", "load": "5"}, None, [text])


@pytest.mark.parametrize(
    ("cell", "is_doubted"), [("n/a", True), ("N.A.", True), ("*", True), ("–", False), ("", False)]
)
def test_a_word_that_is_read_as_a_blank_gets_a_warning(tmp_path, cell, is_doubted):
    designs = written(tmp_path / "d.csv", f"design,mounting,load_n,load_above_mm\nSaw,horizontal,100,{cell}\n")
    file = DesignFile(designs, loads=written(tmp_path / "l.csv", f"design,mass_kg,force_along_n\nSaw,{cell},5\n"))
    assert loads_in(file) == [(FurtherLoad(force_along_n=5),)]
    places = ["in the loads, row 2, column 'mass_kg'", "row 2, column 'load_above_mm'"]
    assert [warning.partition(f": '{cell}' is read as a blank")[0] for warning in file.warnings] == places * is_doubted


def test_such_a_word_is_told_of_in_a_frame_a_flag_and_the_form():
    design, load = {"mounting": "vertical", "load": "5 N"}, {"mass": "n/a", "force_along": "5 N"}
    _, said = designs_from_frame(pd.DataFrame([design]), "", loads=pd.DataFrame([load | {"design": "1"}]))
    design_from_flags(design | {"speed": "n/a"}, None, ["mass=n/a, force-along=5"], warn=said.append)
    assert [each.partition(": 'n/a'")[0][:14] for each in said] == ["in the loads, ", "--speed", "--further-load"]
    assert design_from_form(design | {"speed": "n/a"}, [load])[1].keys() == {"speed", "1.mass"}


@pytest.mark.parametrize(("table", "header"), [("loads", "design,mass_kg"), ("moves", "design,distance_mm")])
def test_a_file_with_only_a_header_gets_a_warning(tmp_path, table, header):
    file = DesignFile(written(tmp_path / "d.csv", DESIGNS), **{table: written(tmp_path / "t.csv", header)})
    assert file.warnings == [f"t.csv has a header but no {table}, so it adds none"]


def test_a_design_is_found_however_its_accents_are_stored(read):
    assert loads_in(read("design,force_along_n\nTu\u0308r,5\n", "design,mounting,load_n\nTür,vertical,9\n")) == [
        (FurtherLoad(force_along_n=5),)
    ]
