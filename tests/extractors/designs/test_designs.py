import openpyxl
import pandas as pd
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

import extractors.designs
from extractors.designs import DesignFile, designs_from_frame
from schemas.errors import InputError
from tests.support import written

CLEAN = (
    "design,mounting,load_n,carriages_per_rail,carriage_spacing_mm,load_above_mm,drive\n"
    "Tür,horizontal,1500,2,304.8,12.5,ball_screw\n"
    "Lift,vertical,250,1,,0,manual\n"
)
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
FORMS = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows-1252": CLEAN.encode("cp1252"),
    "semicolons": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "separator hint": f"sep=;\n{GERMAN}",
    "decimal commas": GERMAN,
    "thousands points": GERMAN.replace("1500", "1.500"),
    "thousands commas": CLEAN.replace("1500", '"1,500"'),
    "thousands spaces": GERMAN.replace("1500", "1\u00a0500"),
    "quoted decimal commas": CLEAN.replace("304.8", '"304,8"').replace("12.5", '"12,5"').replace("1500", "1.500"),
    "headers in words": CLEAN.replace("load_n", " Load N ").replace("carriage_spacing_mm", "Carriage Spacing [mm]"),
    "headers in capitals": CLEAN.replace("mounting", "MOUNTING").replace("load_above_mm", "LoadAboveMm"),
    "words in any case": CLEAN.replace("horizontal", " Horizontal ").replace("ball_screw", "Ball Screw"),
    "unit in the header": CLEAN.replace("load_n", "Load (kN)").replace("1500", "1.5").replace("250", "0.25"),
    "units in cells": CLEAN.replace("1500", "1.5 kN").replace("304.8", "1 ft").replace("12.5", "1.25cm"),
    "title": f"Axes of line 4, second draft\n\n{CLEAN}",
    "empty rows": CLEAN.replace("\n", "\n,,,,,,\n\n"),
    "empty columns": "".join(f",{line.replace(',', ',,', 1)},,\n" for line in CLEAN.splitlines()),
    "dash for a blank": CLEAN.replace("1,,0", "1,-,0"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
}


def read(path, **options):
    batches = list(DesignFile(path, **options))
    return tuple(pd.concat(frames) for frames in zip(*batches, strict=True))


@pytest.fixture
def clean(tmp_path):
    valid, invalid = read(written(tmp_path / "clean.csv", CLEAN))
    assert (list(valid["load_n"]), list(valid["design"]), len(invalid)) == ([1500, 250], ["Tür", "Lift"], 0)
    return valid


@pytest.mark.parametrize("form", FORMS)
def test_each_form_reads_as_the_clean_file(tmp_path, clean, form):
    content = FORMS[form]
    (tmp_path / "d.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    pd.testing.assert_frame_equal(read(tmp_path / "d.csv")[0], clean)


def test_a_workbook_with_a_title_and_other_sheets(tmp_path, clean):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    sheet = book.create_sheet("Axes")
    rows = [["Line 4"], [], CLEAN.splitlines()[0].split(",")]
    rows += [
        ["Tür", "horizontal", 1500, 2, "1 ft", 12.5, "ball screw"],
        [],
        ["Lift", "vertical", 250, 1, None, None, "manual"],
    ]
    for row in rows:
        sheet.append([None, *row])
    book.save(tmp_path / "d.xlsx")
    pd.testing.assert_frame_equal(read(tmp_path / "d.xlsx")[0], clean)


def test_a_workbooks_errors_are_not_blanks(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "d.xlsx") as book:
        sheet = book.add_worksheet("S")
        sheet.write_row(0, 0, ["mounting", "load_n", "safety_factor"])
        for row, result in enumerate(["#DIV/0!", 2], start=1):
            sheet.write_row(row, 0, ["vertical", 1.234])
            sheet.write_formula(row, 2, "=2/B9", None, result)
    valid, invalid = read(tmp_path / "d.xlsx")
    assert list(invalid["reason"]) == ["sheet 'S', row 2, column 'safety_factor': '#DIV/0!' is not a number"]
    assert valid[["load_n", "safety_factor"]].to_numpy().tolist() == [[1.234, 2]]
    book = openpyxl.load_workbook(tmp_path / "d.xlsx")
    book.save(tmp_path / "d.xlsx")
    assert "never calculated" in read(tmp_path / "d.xlsx")[1]["reason"].iloc[1]


def test_an_ambiguous_number_is_named_and_can_be_settled(tmp_path):
    path = written(tmp_path / "d.csv", "mounting;load_n\nvertical;1.500\n")
    assert "'1.500' could be 1.5 or 1500" in read(path)[1]["reason"].item()
    assert [read(path, decimal=mark)[0]["load_n"].item() for mark in ".,"] == [1.5, 1500]


def test_every_bad_row_is_listed_and_the_good_ones_go_on(tmp_path, monkeypatch):
    monkeypatch.setattr(extractors.designs, "BATCH_ROWS", 3)
    rows = ["vertical,-5,1,", "vertical,5,2,", "vertical,5,1,", "vertical,5,2,30 N", "vertical,NaN,1,"]
    rows += ["verticle,5,1,", "vertical,5,1,,5", "vertical,inf,5,"]
    valid, invalid = read(
        written(tmp_path / "d.csv", "\n".join(["mounting,Load N,carriages_per_rail,carriage_spacing_mm", *rows]))
    )
    assert list(valid["design"]) == ["3"]
    assert list(invalid["reason"]) == [
        "row 2, column 'Load N': must be above zero",
        "row 3, column 'carriage_spacing_mm': is required with several carriages on a rail, and must be above zero",
        "row 5, column 'carriage_spacing_mm': 'N' is a force, but a length (such as mm) belongs here",
        "row 6, column 'Load N': 'NaN' is not a number",
        "row 7, column 'mounting': 'verticle' is not one of horizontal, lateral, vertical, overhead, inclined; "
        "did you mean vertical?",
        "row 8: '5' stands in column 5, which has no header; a decimal comma needs quotes in this file",
        "row 9, column 'carriages_per_rail': must be 1, 2, 3 or 4; row 9, column 'Load N': 'inf' is not a number",
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("mounting,load_n,saftey_factor\nvertical,5,2", "row 1: 'saftey_factor' is not a known column. Did you mean"),
        ("mounting,load_n,Load (lbf)\nvertical,5,2", "both give load_n"),
        ("mounting,load_n,Stroke (N)\nvertical,5,2", "'N' is a force, but a length"),
        ("design,mounting\na,vertical", "no column load_n or mass_kg"),
        ("mounting,load_n\n", "no designs"),
        ("a,b\n1,2", "no header with mounting"),
        ('mounting,load_n,design\nvertical,5,"6 inch\nvertical,6,b\n', "row 2: a quotation mark"),
    ],
)
def test_a_file_that_cannot_be_trusted_is_refused(tmp_path, text, words):
    with pytest.raises(InputError) as caught:
        read(written(tmp_path / "d.csv", text))
    assert words in str(caught.value)


def test_an_unknown_column_is_reported_with_the_nearest(tmp_path):
    (warning,) = DesignFile(written(tmp_path / "d.csv", "mounting,load_n,Temp,Notes\nvertical,5,2,x")).warnings
    assert warning == "'Temp' is not a known column, and is not checked (the nearest is temperature_c)"


def test_a_load_needs_its_unit_and_may_be_a_mass():
    frame = pd.DataFrame({"mounting": "vertical", "Load": ["10 kg", "10", "10 lb"], "mass_kg": [10, None, 20]})
    (valid, invalid), _ = designs_from_frame(frame, "frame")
    assert list(valid["load_n"]) == [98.0665]
    assert ["has no unit" in invalid["reason"][2], "does not agree" in invalid["reason"][3]] == [True, True]


@given(st.integers(1, 5000), st.integers(-300, 300), st.integers(-40, 250), st.integers(0, 60))
def test_imperial_and_metric_statements_agree(pounds, inches, fahrenheit, feet_per_second):
    imperial = {"Load (lbf)": pounds, "load_above_mm": f"{inches} in", "Temperature °F": fahrenheit}
    imperial["speed_ft_s"] = feet_per_second
    metric = {"mass_kg": pounds * 0.45359237, "load_above_mm": inches * 25.4, "temperature_c": (fahrenheit - 32) / 1.8}
    metric["speed_m_s"] = feet_per_second * 0.3048
    frames = (pd.DataFrame([{"mounting": "lateral", **design}]) for design in (imperial, metric))
    first, second = (designs_from_frame(frame, "frame")[0].valid for frame in frames)
    assert len(first) == 1
    pd.testing.assert_frame_equal(first, second, rtol=1e-9, atol=1e-9)


def test_a_comma_in_a_number_and_a_power_are_not_misread(tmp_path):
    rows = "mounting,load_n,load_above_mm,safety_factor\nvertical,1,500,,\nvertical,10³,,\nvertical,5,,\n"
    valid, invalid = read(written(tmp_path / "d.csv", rows))
    assert list(valid["load_n"]) == [5]
    assert [reason.split(": ")[1][:20] for reason in invalid["reason"]] == [
        "it has more cells th",
        "'10³' is not a numbe",
    ]


@pytest.mark.parametrize(
    ("name", "encoding", "is_doubted"),
    [("Größe", "cp1252", False), ("Каретка", "cp1251", True), ("直線ガイド", "cp932", True)],
)
def test_a_code_page_that_may_be_wrong_is_named(tmp_path, name, encoding, is_doubted):
    (tmp_path / "d.csv").write_bytes(f"design,mounting,load_n\n{name},vertical,5".encode(encoding))
    file = DesignFile(tmp_path / "d.csv")
    assert next(iter(file)).valid["design"].item() == name
    assert any("UTF-8" in warning for warning in file.warnings) == is_doubted


@pytest.mark.parametrize("cell", ["1.5*800", "40*9", "-20..60"])
def test_a_sum_or_a_range_is_no_number(tmp_path, cell):
    (tmp_path / "d.csv").write_text(f"mounting,mass_kg\nvertical,{cell}\n")
    ((_, invalid),) = DesignFile(tmp_path / "d.csv")
    assert f"'{cell}' is not a number" in invalid["reason"].item()


def test_a_spacing_without_its_count_is_warned_of(tmp_path):
    (tmp_path / "d.csv").write_text("mounting,load_n,rail_spacing_mm\nvertical,5,200\n")
    assert DesignFile(tmp_path / "d.csv").warnings == [
        "'rail_spacing_mm' has no effect without the column rails, whose default is 1"
    ]


@pytest.mark.parametrize("lines", ["load_n\nhorizontal,2 Tonnes", "Mass (T)\nhorizontal,2", "Mass\n,t\nhorizontal,2"])
def test_tonnes_are_written_like_any_other_unit(tmp_path, lines):
    valid, invalid = read(written(tmp_path / "d.csv", f"mounting,{lines}\n"))
    assert list(valid["load_n"]) == pytest.approx([19613.3])
    assert invalid.empty


def test_a_load_may_be_in_tonnes_but_not_in_tons(tmp_path):
    valid, invalid = read(written(tmp_path / "d.csv", "mounting,load_n\nhorizontal,2 t\nhorizontal,2 tons\n"))
    assert list(valid["load_n"]) == pytest.approx([19613.3])
    assert "'tons' is not a unit" in invalid["reason"].item()


ODD_LINES = [
    *(
        "A,horizontal,10",
        " Tür , vertical ,\t5 ",
        ",horizontal,7",
        "Summit,lateral,1",
        "B,horizontal",
        "C,vertical,1,2",
    ),
    *("", ",,", "\x1a", "Total,,30", ",Summe: ,3", "Total,horizontal,3", '"D,E",horizontal,4', '"F\nG",vertical,4'),
    *('H,"horizontal,1', "I\x0b\x85\u2028J,horizontal,2", "K\0,horizontal,2", f"{'L' * 140_000},horizontal,2"),
]


@given(
    st.sampled_from(["", "Title\n\n", '"Two\nlines"\n']),
    st.lists(st.sampled_from(ODD_LINES[:6]), min_size=1, max_size=6),
    st.lists(st.sampled_from(ODD_LINES), max_size=4),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from(",;\t"),
)
def test_lines_split_in_bulk_read_as_they_do_one_by_one(tmp_path_factory, title, plain, odd, ending, delimiter):
    text = title + ending.join(["design,mounting,load_n", *plain, *odd]).replace(",", delimiter)
    path = tmp_path_factory.mktemp("bulk") / "designs.csv"
    path.write_bytes(text.encode())

    def outcome():
        try:
            file = DesignFile(path)
            return [frame.to_csv() for batch in file for frame in batch], file.warnings
        except InputError as error:
            return str(error)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(extractors.designs, "BATCH_ROWS", 4)
        in_bulk = outcome()
        patch.setattr("extractors.files.sheets._plain_lines", lambda *_: ())
        assert in_bulk == outcome()


def test_totals_that_follow_a_full_batch_are_warned_of(tmp_path, monkeypatch):
    monkeypatch.setattr(extractors.designs, "BATCH_ROWS", 2)
    file = DesignFile(written(tmp_path / "designs.csv", f"{CLEAN}Total,,1750\n"))
    assert [len(batch.valid) for batch in file] == [2]
    assert file.warnings == ["row 4 is a row of totals, and is passed over"]
