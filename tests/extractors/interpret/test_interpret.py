import pytest

from extractors.documents import read_document
from extractors.extract import extract
from extractors.profiles.lookup import BUNDLED
from schemas.errors import InputError
from tests.support import extracted, figures, written


@pytest.fixture
def read(tmp_path):
    def read(*lines, title="drylin T"):
        return extracted(written(tmp_path / "catalog.txt", "\n".join([title, *lines]).replace(";", "\t")))

    return read


def messages(extraction, kind):
    return [notice.message for notice in extraction.notices if notice.kind == kind]


def test_columns_are_matched_by_header_wherever_the_part_number_stands(read):
    found = figures(read("C (mm);Weight (g);H ±0.2;Part No.", "29;17;10;TW-04-09*"))
    assert found == {("TW-04-09", "length"): {29}, ("TW-04-09", "mass"): {0.017}, ("TW-04-09", "height"): {10}}


def test_a_symbol_keeps_its_case_and_depends_on_its_table(read):
    found = figures(read("Part No.;C;c;C2", "TWBM-11-15;15;4;16", "", "Part No.;C2", "TW-01-15;30"))
    assert set(found) == {
        *(("TWBM-11-15", name) for name in ("length", "dim_c", "dim_C2")),
        ("TW-01-15", "hole_spacing_along"),
    }


@pytest.mark.parametrize(
    "lines",
    [
        ["Dimensions [in]", "Part No.;H", "TW-01-15;2"],
        ["Abmessungen [Zoll]", "Part No.;H", "TW-01-15;2"],
        ["Dimensions: inch", "Part No.;H", "TW-01-15;2"],
        ["Part No.;H", "TW-01-15;2", "All dimensions in inches"],
        ["Dimensions in inches", "Part No.;H", "TW-01-15;2"],
        ["Heavy Duty, alle Angaben in Zoll", "Part No.;H", "TW-01-15;2"],
        ["Part No.;H", "TW-01-15;2", "Values in inches"],
        ["Dimensions [mm]", "Part No.;H", ";[in]", "TW-01-15;2"],
        ["Part No.;H (mm)", "TW-01-15;2 in"],
        ["Part No.;H;A (in)", "TW-01-15;2;3"],
    ],
)
def test_the_nearest_unit_counts(read, lines):
    assert figures(read(*lines))["TW-01-15", "height"] == {50.8}


@pytest.mark.parametrize(
    "lines",
    [
        ["Carriages, in inches"],
        ["Dimensions in inches", "Quiet", "Light", "Dry"],
        ["All dimensions are in cm.", "Part No.;h [mm]", "TS-01-15;15", "Quiet", "Carriages"],
    ],
)
def test_the_usual_unit_is_not_assumed_where_the_text_names_another(read, lines):
    extraction = read(*lines, "Part No.;H;Weight [g]", "TW-01-15;2;110")
    assert [name for part, name in figures(extraction) if part == "TW-01-15"] == ["mass"]
    assert "has no unit" in messages(extraction, "cell")[0]


@pytest.mark.parametrize("line", ["Only 2 cm high", "Metric and inch versions"])
def test_a_length_in_a_sentence_names_no_unit_for_the_table(read, line):
    assert figures(read(line, "Part No.;H", "TW-01-15;24")) == {("TW-01-15", "height"): {24}}


@pytest.mark.parametrize(
    "cell",
    ["250*1", "250 *1", "250 *1)", "2* 500", "2¹⁾.5", "250<br>180", "<p>250</p><p>180</p>", "4<sub>1</sub>", "200-250"],
)
def test_digits_that_are_printed_apart_never_join(read, cell):
    extraction = read("Part No.;H;Holding force [N]", f"TWBM-11-15;24;{cell}")
    assert (list(figures(extraction)), len(messages(extraction, "cell"))) == ([("TWBM-11-15", "height")], 1)


def test_two_lines_in_a_spreadsheets_cell_do_not_join(tmp_path):
    sheet = written(tmp_path / "c.csv", 'drylin T\nPart No.,H,Holding force [N]\nTWBM-11-15,24,"250\n180"\n')
    assert list(figures(extracted(sheet))) == [("TWBM-11-15", "height")]


def test_a_force_without_a_unit_is_reported(read):
    extraction = read("Type;C0Y;M0X (Nm)", "01-15;4;32")
    assert list(figures(extraction)) == [("TW-01-15", "static_moment_roll")]
    assert "has no unit" in messages(extraction, "cell")[0]


def test_each_table_has_its_own_decimal_mark(read):
    lines = ["Part No.;L;h", "TS-01-15;4,000;15.5", "", "Part No.;L;h", "TS-01-20;3.000;19,0"]
    found = figures(read(*lines))
    assert (found["TS-01-15", "max_length"], found["TS-01-20", "max_length"]) == ({4000}, {3000})
    undecided = read(*lines, "", "Part No.;L;a", "TS-01-25;2.000;23")
    assert ("TS-01-25", "max_length") not in figures(undecided)
    assert "could be 2 or 2000" in messages(undecided, "ambiguous")[0]


def test_the_document_decides_where_the_table_cannot(read):
    found = figures(read("Part No.;h", "TS-01-15;15,5", "", "Part No.;Fy max [N]", "TW-01-15;2.000"))
    assert found["TW-01-15", "element_load_max"] == {2000}


def test_one_row_for_two_parts_and_other_spellings(read):
    found = figures(read("Typ;C0Y [kN]", "01-/02-20;7,4", "", "Part No.;C", "tw-hka-01-15;74¹⁾"))
    assert found == {
        ("TW-01-20", "static_load_down"): {7400},
        ("TW-02-20", "static_load_down"): {7400},
        ("TW-01-15-HKA", "length"): {74},
    }


def test_look_alikes(read):
    found = figures(read("Order No.;I_1;1 ₂;d_1", "L1018.CL15-24;20;10;М З", title="L1018"))
    assert {name: value for (_, name), value in found.items()} == {"length": {20}, "dim_l2": {10}, "thread": {"M3"}}


def test_a_lost_label_is_found_by_its_neighbours(read):
    extraction = read("Part No.;A1;;C1", ";(mm);(mm);(mm)", "TW-01-20;21.5;53;61")
    assert figures(extraction)["TW-01-20", "hole_spacing_across"] == {53}
    assert figures(extraction)["TW-01-20", "dim_A1"] == {21.5}
    assert messages(extraction, "repair")


def test_a_lost_label_elsewhere_is_not_guessed(read):
    extraction = read("Part No.;H;;C", ";(mm);(mm);(mm)", "TW-01-20;30;63;87")
    assert figures(extraction) == {("TW-01-20", "height"): {30}, ("TW-01-20", "length"): {87}}
    assert messages(extraction, "column") == [
        "the columns 2 and 3 are both headed 'H (mm)'; they differ, so their figures are doubtful",
        "the column that has no label (first value '63') is not in the profile",
    ]


def test_a_blank_column_in_the_header(read):
    found = figures(read("Part No.;A1;;A2;C2;K2", "TWA-01-20;21.5;53;40;M 6;"))
    assert [found["TWA-01-20", name] for name in ("hole_spacing_along", "thread")] == [{40}, {"M6"}]


@pytest.mark.parametrize(
    "lines",
    [
        ["Part No.;A1;;A2;C2;K2;Price", "TWA-01-20;21.5;53;40;M 6;;29"],
        ["Part No.;A1;;A2;C2;K2", "TWA-01-20;21.5;53;40;M 6;–"],
    ],
)
def test_a_blank_in_the_header_is_found_whatever_follows(read, lines):
    found = figures(read(*lines))
    assert [found["TWA-01-20", f"hole_spacing_{way}"] for way in ("across", "along")] == [{53}, {40}]


def test_columns_after_a_blank_that_fit_no_heading_are_not_read(read):
    extraction = read("Part No.;A1;;A2;C2;Weight [kg]", "TWA-01-20;21.5;53;40;M 6;0.19")
    assert (list(figures(extraction)), len(messages(extraction, "column"))) == ([("TWA-01-20", "dim_A1")], 4)


def test_columns_between_a_blank_heading_and_an_empty_column_are_not_guessed(read):
    found = figures(read("Part No.;A1;;C1;C2;C3;H", "TW-01-20;21.5;53;61;40;;30"))
    assert found == {("TW-01-20", "dim_A1"): {21.5}, ("TW-01-20", "height"): {30}}


def test_nothing_is_dropped_in_silence(read):
    extraction = read(
        *("Part No.;H;Q9", "TX-01-15;24;1", "TW-01-20;30;2", "TW-01-25;3O;3", ""),
        *("Part No.;H;A", "NK-02-40;9.5;40", "NK-02-80;12;80"),
    )
    assert figures(extraction) == {("TW-01-20", "height"): {30}}
    assert {notice.kind: notice.line for notice in extraction.notices} == {"row": 3, "column": 4, "cell": 5, "table": 7}


def test_a_row_that_came_adrift_is_reported(read):
    extraction = read("Part No.;H", "TW-01-15;24", "", "TW-01-20 30", "Order TW-01-25, 2000 mm long, by phone")
    assert messages(extraction, "row") == ["'TW-01-20 30' looks like a part's row, but stands in no table"]


def test_a_stray_row_under_a_short_form_is_reported(read):
    extraction = read("Typ;C0Y [kN];C0Z [kN]", "01-15;4;2", "", "01-/02-30;14;7")
    assert messages(extraction, "row") == ["'01-/02-30 14 7' looks like a part's row, but stands in no table"]


def test_a_statement_does_not_skip_a_table_that_cannot_be_read(read):
    extraction = read("Holding force of 500 N", "Part No.;H;A", "TWBM-11-15;24", "", "Part No.;H", "TWBM-01-25;36")
    assert list(figures(extraction)) == [("TWBM-01-25", "height")]


def test_statements_reach_the_table_that_they_belong_to(read):
    found = figures(
        read(
            *("Holding force of 112 lbs (500 N)", "Part No.;H", "TWBM-11-15;24"),
            *("Holding force of", "1,200 N", "Part No.;H", "TWBM-01-25;36.5"),
        )
    )
    assert found["TWBM-11-15", "holding_force"] == {498.201, 500}
    assert found["TWBM-01-25", "holding_force"] == {1200}


@pytest.mark.parametrize(
    ("title", "sentence"),
    [
        ("drylin T", "- 20 °C bis +70 °C"),
        ("drylin T", "Haltekräfte von 180 bis 500 N"),
        ("drylin T", "μ = 0,15 - 0,25 bei dynamischen Lasten"),
        ("L1018", "2,0 to 3,0 with toothed belt"),
        ("L1018", "3 2,0 with toothed belt"),
        ("L1018", "a max = 2 g"),
        ("L1018", "C is for a service life of 50 km"),
        ("L1018", "F_comb / C ≤ 1/3"),
        ("L1018", "F_comb / C ≤ 30 %"),
    ],
)
def test_a_statement_that_cannot_be_read_safely_is_reported(read, title, sentence):
    part = "L1018.CL15-24" if title == "L1018" else "TWBM-11-15"
    extraction = read(sentence, "Part No.;H;h1", f"{part};24;24", title=title)
    assert [name for _, name in figures(extraction)] == ["height"]
    assert sentence[-6:] in messages(extraction, "statement")[0]


def test_a_second_header_starts_another_table(read):
    found = figures(
        read("Part No.;Weight [kg];H;A", "TW-01-15;0.11;24;47", "Part No.;Weight [g];A;H", "TW-04-09;17;20;10")
    )
    assert [found["TW-04-09", name] for name in ("mass", "width", "height")] == [{0.017}, {20}, {10}]


@pytest.mark.parametrize("row", ["TW-01-15;47;74", "TW-01-15;24;24;47;74"])
def test_a_row_that_lost_or_gained_a_cell_is_not_read(read, row):
    extraction = read("Part No.;H;A;C", row, "TW-01-20;30;63;87", "TW-01-25;36;70;96")
    assert {part for part, _ in figures(extraction)} == {"TW-01-20", "TW-01-25"}
    assert "too few or too many cells" in messages(extraction, "row")[0]


RATINGS = "Typ;C0Y [kN];C0Z [kN];M0X [Nm];M0Y [Nm]"


def test_a_lost_cell_is_told_from_a_blank_last_one(read):
    full = "01-20;7,4;3,7;85;45"
    assert {part for part, _ in figures(read(RATINGS, "01-15;4;32;25;", full))} == {"TW-01-20"}
    blank = read(RATINGS, "01-15;4;2;32;", full)
    assert figures(blank)["TW-01-15", "static_moment_roll"] == {32}
    assert "ends early" in messages(blank, "repair")[0]


def test_the_header_outvotes_rows_that_are_short(read):
    extraction = read(RATINGS, "01-15;4;32;25", "01-20;7,4;85;45", "01-25;10;5;125;65")
    assert {part for part, _ in figures(extraction)} == {"TW-01-25"}


@pytest.mark.parametrize("lines", [[RATINGS, "01-15;4;32;25"], [RATINGS, "01-15;4;4;2;32;25", "01-20;7;7;3;85;45"]])
def test_a_table_that_does_not_fit_its_header_is_not_read(read, lines):
    extraction = read(*lines, "", "Part No.;h", "TS-01-15;15")
    assert list(figures(extraction)) == [("TS-01-15", "rail_height")]
    assert "too few or too many cells" in messages(extraction, "table")[0]


@pytest.mark.parametrize(
    "lines",
    [
        ["Typ;C0Y [kN];Lager", "01-15;4", "01-20;7,4;●"],
        ["Typ;C0Y", ";lbs;(kN)", "01-15;900;4", "01-20;1665;7.4"],
    ],
)
def test_tabs_stripped_from_the_ends_of_lines_cost_nothing(read, lines):
    found = figures(read(*lines))
    assert (min(found["TW-01-15", "static_load_down"]), min(found["TW-01-20", "static_load_down"])) == (4000, 7400)


def test_an_empty_column_of_remarks_is_no_sign_of_a_shifted_header(read):
    found = figures(read("Typ;C0Y [kN];;C0Z [kN];Remarks", "01-15;4;4;2;"))
    assert found["TW-01-15", "static_load_side"] == {2000}


def test_a_column_of_dashes_is_no_sign_of_a_shifted_header(read):
    found = figures(read("Part No.;H;;A;C;K3", "TW-02-20;30;19.8;63;70;–"))
    assert [found["TW-02-20", name] for name in ("width", "length")] == [{63}, {70}]


def test_the_rating_basis_follows_the_text(read):
    table = ["Order No.;C (N)", "L1018.F15;5000"]
    assert ("L1018.F15", "dynamic_load_100km") in figures(read(*table))
    assert "do not say for what life" in messages(read(*table), "repair")[0]
    assert ("L1018.F15", "dynamic_load_50km") in figures(read("For a service life of 50 km.", *table))


def test_the_market_comes_from_the_content(read):
    assert read("Bestellnummer;Gewicht [kg]", "TW-01-15;0,11").catalog == "igus-drylin-t-de"
    assert read("Part No.;Weight [kg]", "TW-01-15;0.11").catalog == "igus-drylin-t-us"


def test_an_impossible_figure_refuses_the_file(read):
    with pytest.raises(InputError, match=r"line 3, TW-01-15 height '0'.*\n.*line 4, TW-01-20 height '-30'"):
        read("Part No.;H", "TW-01-15;0", "TW-01-20;-30")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("lengths_in:", "lenghts_in:", "lenghts_in: unknown key"),
        ("attribute: height", "attribute: tallness", "'tallness' is not an attribute"),
        ("rail: TS-04-{size}", "rail: TS-04-{sise}", "uses {sise}"),
        ("symbol: A}", "symbol: H}", "two rules have the symbol H"),
        ("lengths_in: mm", "vendor: again", "the key vendor is given twice"),
        ("{size: '", "{size: '(?i)", "makes no pattern"),
        ("\nstatements:\n", "\nstatements:\n  - {about: x, patterns: 'speed *<max_speed>'}\n", "takes no count"),
        ("{size}", "{size:d}", "does not suit text"),
        ("name: igus", "name: [igus", "line 2: is not valid YAML"),
    ],
)
def test_a_faulty_profile_is_refused(tmp_path, old, new, cause):
    profile = written(tmp_path / "mine.yaml", (BUNDLED / "igus-drylin-t.yaml").read_text("utf-8").replace(old, new))
    catalog = written(tmp_path / "catalog.txt", "Part No.\tH\nTW-01-15\t24")
    with pytest.raises(InputError) as caught:
        extract(catalog, read_document(catalog), str(profile))
    assert cause in str(caught.value)
    assert "mine.yaml" in str(caught.value)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("- about: drylin T carriages", "- about: drylin", "'drylin', which is not a series or group"),
        ("symbol: A}", "symbol: A, of_rail: true}", "names no rail"),
    ],
)
def test_figures_that_a_profile_leads_nowhere_are_reported(tmp_path, old, new, words):
    text = (BUNDLED / "igus-drylin-t.yaml").read_text("utf-8").replace("rail: TS-01-{size}", "rail: X{size}")
    profile = written(tmp_path / "mine.yaml", text.replace(old, new))
    catalog = written(tmp_path / "catalog.txt", "Max. speed: 5 m/s\nPart No.\tH\tA\nTW-01-15\t24\t47")
    (notice,) = extract(catalog, read_document(catalog), str(profile)).notices
    assert words in notice.message


CARRIAGES = ["15;24;47;68;38;30", "20;30;63;81;53;40", "25;36;70;90;57;45", "30;42;90;103;72;52"]


def carriages(read, *changed):
    rows = {row[:2]: f"TW-01-{row}" for row in (*CARRIAGES, *changed)}
    return read("Dimensions [mm]", "Part No.;H;A;C;A2;C2", *rows.values())


def doubted(extraction):
    seen = extraction.observations
    return set(seen.loc[seen["doubt"].notna(), ["part_number", "attribute"]].itertuples(index=False, name=None))


@pytest.mark.parametrize(
    ("row", "name", "words"),
    [
        ("15;.24;47;68;38;30", "height", "'.24' is about 100 times too small"),
        ("20;30;630;81;53;40", "width", "'630' is about 10 times too great"),
        ("30;42;90;10.3;72;52", "length", "'10.3' is about 10 times too small"),
    ],
)
def test_a_figure_a_power_of_ten_off_its_column_is_doubted_and_listed(read, row, name, words):
    extraction = carriages(read, row)
    assert doubted(extraction) == {(f"TW-01-{row[:2]}", name)}
    assert [words in message for message in messages(extraction, "cell")] == [True]
    assert (doubted(carriages(read)), carriages(read).notices) == (set(), ())


def test_a_row_that_stands_one_column_out_is_doubted_and_listed(read):
    header, rows = "Part No.;Weight (kg/m);L max.;a;C4;Iy (mm4)", ["0.6;4000;15;60;6440", "1.0;4000;20;60;22570"]
    rows += ["4000;23;60;34700;19300", "1.9;4000;28;80;70040"]
    extraction = read("Dimensions [mm]", header, *(f"TS-01-{15 + 5 * n};{row}" for n, row in enumerate(rows)))
    assert {part for part, _ in doubted(extraction)} == {"TS-01-25"}
    assert len(doubted(extraction)) == 5
    assert ["is out of step with its table" in message for message in messages(extraction, "row")] == [True]


def test_two_columns_with_one_heading_are_doubted_and_listed(read):
    extraction = read("Part No.;H (mm);A (mm);H (mm)", "TW-01-15;24;47;16")
    assert doubted(extraction) == {("TW-01-15", "height")}
    assert messages(extraction, "column") == [
        "the columns 2 and 4 are both headed 'H (mm)'; they differ, so their figures are doubtful"
    ]


@pytest.mark.parametrize("row", [["TW-01-25", "", "", ""], ["36 70 90 TW-01-25", "<", "<", "<"], None])
def test_a_part_row_that_is_seen_and_not_loaded_is_listed(sheet, row):
    rows = [["Part No.", "H (mm)", "A (mm)", "C (mm)"], ["TW-01-15", "24", "47", "68"], ["TW-01-20", "30", "63", "81"]]
    sheet.text(50, 60, "drylin T")
    sheet.table(rows + [row] * bool(row), style="grid")
    for x, text in enumerate(() if row else ("TW-01-25", "36", "70", "90")):
        sheet.text(50 + 90 * x, 400, text)
    assert ["TW-01-25" in message for message in messages(extracted(sheet.save()), "row")] == [True]
