"""Catalogs that no profile knows."""

import pytest

from examples.make_library import library_files
from extractors.documents import read_document
from extractors.extract import Hints, extract
from extractors.inference.front_matter import find_maker, rating_basis
from schemas.errors import InputError
from schemas.parts import lookup_key
from tests.extractors.inference.conventions import catalog
from tests.extractors.ocr.scanner import needs_ocr
from tests.support import answers, document, extracted, figures, written

HEADER = "Model,H (mm),W (mm),L (mm),B (mm),C (mm),M,C (kN),C0 (kN),MR (Nm),MP (Nm),MY (Nm),Weight (kg)"
ROWS = [
    "QZ15S,24,47,56,38,30,M5,9.1,15.2,104,80,67,0.17",
    "QZ15L,24,47,72,38,30,M5,11.8,21.4,146,159,134,0.22",
    "QZ20S,30,63,73,53,40,M6,16.4,26.8,244,185,155,0.37",
    "QZ20L,30,63,92,53,40,M6,20.9,36.8,335,348,292,0.47",
]


@pytest.fixture
def read(tmp_path):
    def read(*lines, title="Acme linear guides", **hints):
        path = written(tmp_path / "catalog.csv", "\n".join([title, "", *lines]))
        return extract(path, read_document(path), hints=Hints(**hints))

    return read


def single(extraction):
    return {(lookup_key(part), name): values for (part, name), values in figures(extraction).items()}


def said(extraction):
    return " ".join(
        [*(notice.message for notice in extraction.notices), *(each.evidence or "" for each in extraction.meanings)]
    )


@pytest.mark.parametrize("seeds", [range(start, start + 20) for start in (0, 20, 160, 340)])
def test_one_series_in_many_conventions_gives_no_wrong_figure(seeds, tmp_path):
    found = wanted = 0
    for seed in seeds:
        path, printed = catalog(seed, tmp_path)
        wanted += sum(name not in ("body", "offset", "clearance") for _, name in printed)
        try:
            read = single(extracted(path))
        except InputError as error:
            assert "no column that is clearly a carriage's" in error.cause
            continue
        for slot, (value,) in read.items():
            assert value == (printed[slot] if slot[1] == "thread" else pytest.approx(printed[slot], rel=1e-3)), (
                seed,
                slot,
            )
        found += len(read)
    assert found > 0.75 * wanted


@pytest.mark.parametrize(
    ("file", "share"),
    [
        ("hiwin-mg-en.pdf", 1),
        ("misumi-sebwm-en.pdf", 1),
        ("purelogic-mgn-ru.pdf", 1),
        pytest.param("mgn-screenshot-zh.webp", 0.9, marks=needs_ocr),
    ],
)
def test_real_catalogs_against_their_model_labelled_key(shared, file, share):
    found, printed, read = single(extracted(shared / "catalogs/unknown" / file)), 0, 0
    for row in (row for row in answers(shared, "parts.csv") if file.startswith(row["catalog"])):
        for column, text in list(row.items())[3:]:
            name = "dynamic_load_50km" if column == "dynamic_load_n" else column.rsplit("_", 1)[0]
            values = list(found.get((row["part_number"], name), ()))
            printed, read = printed + (text != "-"), read + bool(values)
            assert values in ([], [text if name == "thread" or text == "-" else pytest.approx(float(text), rel=2e-3)])
    assert read >= share * printed > 0


@pytest.mark.parametrize("name", ["nsk-nh-ns-linear-guides-ru", "skf-llm-miniature-rail-guides-en"])
def test_with_its_profile_switched_off_a_catalog_gives_the_same(shared, name):
    read = document(path := shared / f"catalogs/vendor/{name}.pdf")
    by_profile, inferred = (single(extract(path, read, profile)) for profile in (None, "inferred"))
    wanted = {
        slot: values
        for slot, values in by_profile.items()
        if slot[1] in ("height", "width", "length") or slot[1].startswith(("static", "dynamic"))
    }
    assert {slot: inferred.get(slot) for slot in wanted} == wanted
    assert all(by_profile[slot] == values for slot, values in inferred.items() if slot in by_profile)


@pytest.mark.parametrize(
    ("file", "what"), [("vendor/thk-cf-cam-followers-en", "cam followers"), ("unknown/cnc4you-sbr-en", "round shafts")]
)
def test_real_catalogs_of_other_things_are_refused(shared, file, what):
    with pytest.raises(InputError, match=f"seems to be a catalog of {what}"):
        extracted(shared / f"catalogs/{file}.pdf")


def test_the_library_is_what_its_script_makes(shared, monkeypatch):
    monkeypatch.setattr("examples.make_library.read_document", document)
    made = dict(library_files([shared / "catalogs"]))
    assert {path: path.read_text("utf-8") for path in made} == made


@pytest.mark.parametrize(
    ("title", "header", "what"),
    [
        ("Acme", "Model,Bore d (mm),D (mm),B (mm),C (kN),C0 (kN),Limiting speed (rpm)", "rotary bearings"),
        ("Cam followers", "Model,d (mm),D (mm),L (mm),C (kN),C0 (kN),Mass (g)", "cam followers"),
    ],
)
def test_other_things_with_a_c_and_a_c0_are_refused(read, title, header, what):
    with pytest.raises(InputError, match=f"seems to be a catalog of {what}"):
        read(header, "KB20,20,47,14,13.5,6.5,900", "KB25,25,52,15,14.8,7.8,800", title=title)


def test_moments_whose_figures_contradict_their_symbols(read):
    found = single(read(HEADER.replace("MR", "MA").replace("MP", "MB").replace("MY", "MC"), *ROWS))
    assert {name: values for (part, name), values in found.items() if part == "QZ15S" and "moment" in name} == {
        "static_moment_roll": {104}
    }


def test_a_column_in_an_impossible_unit_is_left_open(read):
    extraction = read(HEADER.replace("MP (Nm)", "MP (kNm)"), *ROWS)
    assert ("QZ15S", "static_moment_pitch") not in single(extraction)
    assert "Its unit may be misprinted" in said(extraction)


def test_a_force_per_metre_over_moments_is_read_as_a_moment_and_reported(read):
    extraction = read(HEADER.replace("MR (Nm)", "Static moment MR (N/m)"), *ROWS)
    assert single(extraction)["QZ15S", "static_moment_roll"] == {104}
    assert "moments are printed in 'N/m', which is no unit of moment" in said(extraction)


def test_misnamed_rows_are_not_read(read):
    rows = [f"{rail}/{row}" for rail, row in zip(("QZ15", "QZ15", "QZ20", "QZ20"), ROWS, strict=True)]
    extraction = read(HEADER.replace("Model", "Rail/block model"), *rows[:3], rows[3].replace("/QZ20L", "/QZ15L"))
    assert (
        single(extraction)["QZ15L", "height"],
        "a rail of size 20 with a carriage of size 15" in said(extraction),
    ) == ({24}, True)
    extraction = read(HEADER, *ROWS[:3], ROWS[3].replace("QZ20L", "QZ15L"))
    assert (("QZ15L", "height") in single(extraction), "other figures for QZ15L" in said(extraction)) == (False, True)


def test_parts_side_by_side(read):
    columns = zip(*(line.split(",") for line in (HEADER, *ROWS)), strict=True)
    assert single(read(*map(",".join, columns))) == single(read(HEADER, *ROWS))


def test_tables_by_size_take_the_type_in_their_title(read):
    tables = [
        [f"Block type QZ-{ending}", HEADER.replace("Model", "Size"), *(row[2:4] + row[5:] for row in ROWS[at::2]), ""]
        for at, ending in enumerate("SL")
    ]
    assert single(read(*tables[0], *tables[1])) == single(read(HEADER, *ROWS))


def test_two_figures_in_a_cell(read):
    header = HEADER.replace("B (mm),C (mm)", "B×C (mm)").replace("C0 (kN)", "C0 kN (kgf)")
    rows = [row.split(",") for row in ROWS]
    lines = [
        ",".join([*row[:4], "×".join(row[4:6]), *row[6:8], f"{row[8]} ({float(row[8]) * 102:.0f})", *row[9:]])
        for row in rows
    ]
    assert single(read(header, *lines)) == single(read(HEADER, *ROWS))


def test_a_distributors_sheet_with_two_makers_of_one_number(read):
    header = "Manufacturer,part_number,height_mm,width_mm,length_mm,static_load_down_n,dynamic_load_100km_n,Price"
    extraction = read(
        header,
        "Acme,qz15s,24,47,56,15200,7200,31.5",
        "Acme,QZ20S,30,63,73,26800,13000,44",
        "Bolt,QZ15S,24,47,58,14000,7000,12",
        title="Stock",
    )
    assert {part.part_number: part.vendor for part in extraction.parts} == {
        "QZ15S": "Acme",
        "QZ20S": "Acme",
        "QZ15S (Bolt)": "Bolt",
    }
    assert figures(extraction)["QZ15S (Bolt)", "dynamic_load_100km"] == {7000}


def test_limits_in_the_text_count_where_they_agree(read):
    lines = [
        "Operating temperature: -20 to 80 °C",
        "Max. speed: 3 m/s",
        "Max. acceleration 50 m/s²",
        "With a cage the max. acceleration is 90 m/s²",
    ]
    found = {
        name: values
        for (part, name), values in figures(read(*lines, "", HEADER, *ROWS)).items()
        if part.endswith("carriages")
    }
    assert found == {"temperature_min": {-20}, "temperature_max": {80}, "max_speed": {3}}


@pytest.mark.parametrize(
    ("text", "km"),
    [
        ("The ratings are based on 100 000 m of travel. Other makers often use 50 km.", 100),
        ("Die Tragzahlen gelten für 100 km.", 100),
        ("For a long life, grease the rails every 100 km.", 50),
        ("The rated life is 50 km for balls and 100 km for rollers.", 50),
        ("To convert the rating to 100 km, divide it by 1.26.", 50),
    ],
)
def test_the_basis_of_the_dynamic_rating(text, km):
    assert rating_basis(text)[0] == km


@pytest.mark.parametrize(
    ("text", "maker"),
    [
        ("Guides\nwww.bolt-motion.de\nInterchangeable with HIWIN and THK", "Bolt-motion"),
        ("HIWIN offers these guides.\nsales@hiwin.tw", "HIWIN"),
        ("Acme linear guides", "Acme"),
        ("Miniature linear guides\nNormal (C) High (H)", None),
    ],
)
def test_the_maker(text, maker):
    assert find_maker(text) == maker


@pytest.mark.parametrize(
    ("correction", "words"),
    [
        ("Q=length", "no table of parts has a column 'Q'"),
        ("L=lenght", "mean .?length"),
        ("C=length", "give its number: 1.6"),
        ("W=mass", "no unit that suits"),
    ],
)
def test_a_correction_that_cannot_be_followed(read, correction, words):
    with pytest.raises(InputError, match=words):
        read(HEADER, *ROWS, columns=[correction])
