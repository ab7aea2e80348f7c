"""The samples' figures, as the three catalogs print them. Their misprints and disagreements are kept on purpose."""

from __future__ import annotations

from reportlab.lib.pagesizes import LETTER

from examples.typeset.pages import Catalog, Sheet, sheet

_DIRECTIONS = ("C<sub>0Y</sub>", "C<sub>0(-Y)</sub>", "C<sub>0Z</sub>")
_MOMENTS = ("M<sub>0X</sub>", "M<sub>0Y</sub>", "M<sub>0Z</sub>")


def _us_rails(caption: str, *rows: str) -> Sheet:
    header = (
        "Part No. | Weight;;(kg/m) | L;max.;(mm) | a;-0.2;(mm) | C4;;(mm) | C5;min.;(mm) | C5;max.;(mm) "
        "| C6;min.;(mm) | C6;max.;(mm) | h | h1 | K1;DIN 912 | b;;(mm) | "
    )
    squared = " | ".join(f"{symbol};;(mm<super>2</super>)" for symbol in ("Iy", "Iz", "Wby", "Wbz"))
    return sheet(caption, header + squared, *rows)


def _us_standard_rails(caption: str, length: str, most: str, most_of_30: str, first: int = 0) -> Sheet:
    rows = (
        f"TS-01-15|0.6|{length}|15|60|20|{most}|20|{most}|15.5|10.0|M 4|22|6440|4290|585|488",
        f"TS-01-20|1.0|{length}|20|60|20|{most}|20|{most}|19.0|12.3|M 5|31|22,570|11,520|1,456|1,067",
        f"TS-01-25|1.3|{length}|23|60|20|{most}|20|{most}|21.5|13.8|M 6|34|34,700|19,300|2,041|1,608",
        f"TS-01-30|1.9|{length}|28|80|20|{most_of_30}|20|{most_of_30}|26.0|15.8|M 8|40|70,040|40,780|3,502|2,832",
    )
    return _us_rails(caption, *rows[first:])


def _carriage_rows(number: str, lengths: str, torques: str) -> list[str]:
    rows = (
        "15|0.11|24|47|{}|16.0|38|50|30|9|4.0|16.0|M5|{}|M4",
        "20|0.19|30|63|{}|21.5|53|61|40|10|5.0|19.8|M6|{}|M5",
        "25|0.29|36|70|{}|23.5|57|68|45|11|5.0|24.8|M8|{}|M6",
        "30|0.50|42|90|{}|31.0|72|79|52|12|6.5|27.0|M10|{}|M8",
    )
    figures = zip(rows, lengths.split(), torques.split(), strict=True)
    return [number + row.format(length, torque) for row, length, torque in figures]


_SHORT, _LONG, _TORQUES = "68 81 90 103", "74 87 96 109", "1.5 2.5 6.0 15.0"
_HAND_CLAMPS = ("15|19.0|11.5|20.0|M6", "20|18.0|15.0|28.0|M8", "25|17.0|19.0|28.0|M8", "30|20.0|21.5|28.0|M8")
_HEAVY = (
    "TW-02-20|0.19|30|19.8|63|70|53|40|5.0|M6|M5",
    "TW-02-25|0.29|36|24.8|70|77|57|45|5.0|M8|M6",
    "TW-02-30|0.50|42|27.0|90|92|72|52|6.5|M10|M8",
)
_MINIATURE = (
    "TW-04-09|17|10|20|29|5.5|15|18|13|1.7|7.2|M2|",
    "TW-04-12|34|13|27|34|7.5|20|22|15|2.2|9.5|M3|",
    "TW-04-15|61|16|32|42|8.5|25|31|20|2.8|11|M3|",
)
_CONSTANTS = ("TW-01-15|29|16|11.5", "TW-01-20|35|23|15.0", "TW-01-25|41|25|19.0", "TW-01-30|49|29|21.5")
_BRASS_CLAMP = ("A | A2 | H | H1 | H2 | K2 | C | C2 | lg | bg", "TWBM-01-25*|80|57|36|5|16|M8|68|45|80|99")
_SIZES = ("15", "20", "25", "30")


def igus_us() -> Catalog:
    carriages = (
        "Part No. | Weight;;(kg) | H;±0.35;(mm) | A;;(mm) | C;;(mm) | A1;±0.35;(mm) | A2;;(mm) | C1;;(mm) | C2;;(mm) "
        "| C3;;(mm) | H1;±0.35;(mm) | H5;;(mm) | K2;Thread | Max. Screw;Torque;(Nm) | K3;DIN 912"
    )
    ratings = [f"{symbol};({unit})" for symbol in _DIRECTIONS for unit in ("lbs", "kN")]
    ratings += [f"{symbol};({unit})" for symbol in _MOMENTS for unit in ("ft lbs", "Nm")]
    rated = (
        "15|900|4|900|4|450|2|24|32|18|25|18|25",
        "20|1665|7.4|1665|7.4|833|3.7|62|85|32|45|32|45",
        "25|2250|10|2250|10|1125|5|92|125|48|65|48|65",
        "30|3140|14|3140|14|1570|7|148|200|74|100|74|100",
    )
    blocks: list[str | Sheet] = [
        "Standard rails come in lengths of up to 12 ft (4m upon request).",
        "Rails of up to 6.56 ft (2000 mm) go with the miniature carriages of chromated zinc.",
        "Highest surface speed: 49 fps (15 m/s). Working range: -40°F to +194°F (-40°C to +90°C).",
        'A floating carriage has a maximum float of .04" (1 mm).',
        "Count friction as µ = 0 for static cases, and as µ = 0.2 for dynamic ones.",
        sheet(
            "Static ratings",
            " | ".join(["Type", *ratings]),
            *(f"01-{row}" for row in rated),
            *(f"02-{row}" for row in rated[1:]),
            "04-09|108|.48|108|.48|54|.24|2.5|3.4|1.3|1.8|1.3|1.8",
            "04-12|215|.96|215|.96|108|.48|6.8|9.2|3.2|4.4|3.2|4.4",
            "04-15|315|1.4|315|1.4|157|0.7|12.5|17|6.0|8|6.0|8",
        ),
        sheet(
            "Carriages for the floating rail",
            "Part No.;Standard | Floating Horizontal | Floating Vertical",
            *(f"TW-01-{size}|TW-01-{size}HF|TW-01-{size}VF" for size in _SIZES),
        ),
        _us_standard_rails("Rails for the adjustable carriage", "3650", "49", "59"),
        sheet("Adjustable carriage", carriages, *_carriage_rows("TW-01-", _SHORT, _TORQUES)),
        _us_standard_rails("Rails for the self-adjusting carriage", "3650", "49.5", "59.5"),
        sheet("Self-adjusting carriage", carriages, *_carriage_rows("TWA-01-", _SHORT, "1.11 1.84 4.43 11.06")),
        _us_standard_rails("Rails for the carriage with a hand clamp", "3650", "49.5", "59.5"),
        sheet("Carriage with a hand clamp", carriages, *_carriage_rows("TW-HKA-01-", _LONG, _TORQUES)),
        "Creep takes away part of the clamping force (up to 70%).",
        sheet(
            "Its hand clamp",
            "Part No. | Size | Kz | Ky | Dk | Clamp thread",
            *(f"TW-HKA-01-{row[:2]}|{row}" for row in _HAND_CLAMPS),
        ),
        "The slim clamps reach a holding force of 112 lbs.",
        sheet(
            "Slim clamps",
            "Part No. | A | a | A2 | H | H1 | H2 | K2 | C | C2 | c | lg | b",
            "TWBM-11-15|47|22|15|24|4|20|M4|15|15|4|44|18.9",
            "TWBM-11-20|63|31|28|30|6|24|M5|15|15|6.5|44|23",
            "TWBM-11-25|70|34|35|36|5|31|M6|20|20|7.5|63.6|26.2",
            "TWBM-11-30|90|40|38|42|6.5|35.5|M6|20|20|9|78|32.4",
        ),
        "The brass clamp reaches a holding force of 112 lbf.",
        sheet("Brass clamp [mm]", f"Part No. | {_BRASS_CLAMP[0]}", _BRASS_CLAMP[1]),
        "* Fits TS-01-25 and no other rail.",
        _us_standard_rails("Rails for the clamps", "4,000", "49", "49"),
        _us_standard_rails("Rails for the heavy-duty carriage", "3650", "49", "59", first=1),
        sheet(
            "Heavy-duty carriage [mm]",
            "Part No. | Weight;(kg) | H;±0.35 | H5 | A | C | A2 | C2 | H1;±0.35 | K2 | K3",
            *_HEAVY[1:],
        ),
        _us_rails(
            "Miniature rails",
            "TS-04-09|0.11|2000|9|20|5|14.5|5|14.5|6.3|4.6|M 2|9.6|252|169|52|49",
            "TS-04-12|0.19|2000|12|25|5|19.5|5|19.5|8.6|5.9|M 3|13|856|574|132|120",
            "TS-04-15|0.33|3000|15|40|10|29.5|10|29.5|10.8|7.0|M 3|17|2420|1410|285|239",
        ),
        sheet(
            "Miniature carriage",
            carriages.replace("(kg)", "(g)").replace("| C3;;(mm) ", ""),
            *map(str.__add__, _MINIATURE, ("25|(M 2)", "50|M2 (M 3)", "50|M2 (M 3)")),
        ),
        sheet("Constants of the calculation", "Part No. | LX;(mm) | ZM;(mm) | Y0;(mm)", *_CONSTANTS),
        sheet(
            "Load limit of one sliding element",
            "Part No. | Fy max.;(lbs) | Fz max.;(N)",
            *("TW-01-15|450|2000", "TW-01-20|830|3700", "TW-01-25|1125|5000", "TW-01-30|1575|7000"),
        ),
    ]
    return Catalog("igus drylin T: figures of the US edition", blocks, "lines", LETTER)


def _german(caption: str, header: str, *rows: str) -> Sheet:
    """Rows are written with decimal points here, and printed with commas; `_` marks a thousands point."""
    return sheet(caption, header, *(row.replace(".", ",").replace("_", ".") for row in rows))


def igus_de() -> Catalog:
    rails = (
        "Bestellnr. | Gewicht;[kg/m] | L;max. | a;-0,2 | C4 | C5;min. | C5;max. | C6;min. | C6;max. | h | h1 "
        "| K1;DIN 912 | b | Iy;[mm<super>4</super>] | Iz;[mm<super>4</super>] "
        "| Wby;[mm<super>3</super>] | Wbz;[mm<super>3</super>]"
    )
    carriages = (
        "Bestellnr. | Gewicht;[kg] | H;±0,35 | A | C | A1;±0,35 | A2 | C1 | C2 | C3 | H1;±0,35 | H5 | K2;Gewinde "
        "| Anziehmoment;max. [Nm] | K3;DIN 912"
    )
    without_c3 = carriages.replace("| C3 ", "")
    ratings = [f"{symbol};[kN]" for symbol in _DIRECTIONS] + [f"{symbol};[Nm]" for symbol in _MOMENTS]
    liners = [f"01-{size}" for size in _SIZES] + [f"02-{size}" for size in _SIZES[1:]] + ["04-09", "04-12", "04-15"]
    blocks: list[str | Sheet] = [
        "Höchste Gleitgeschwindigkeit: 15 m/s. Einsatz von -40 °C bis +90 °C.",
        "Mit einem Loslager gelingt der Umgang mit Parallelitätsfehlern bis maximal 0,5 mm.",
        "Gerechnet wird mit µ = 0 bei statischer und mit µ = 0,2 bei dynamischer Last.",
        _german(
            "Statische Tragzahlen",
            " | ".join(["Typ", *ratings]),
            *("04-09|0.48|0.48|0.24|3.4|1.8|1.8", "04-12|0.96|0.96|0.48|9.2|4.4|4.4", "04-15|1.4|1.4|0.7|17|8|8"),
            *("01-15|4|4|2|32|25|25", "01-/02-20|7.4|7.4|3.7|85|45|45"),
            *("01-/02-25|10|10|5|125|65|65", "01-/02-30|14|14|7|200|100|100"),
        ),
        _german(
            "Schienen [mm]",
            rails,
            "TS-01-15|0.6|4_000|15|60|20|49|20|49|15.5|10.0|M4|22|6_440|4_290|585|488",
            "TS-01-20|1.0|4_000|20|60|20|49|20|49|19.0|12.3|M5|31|22_570|11_520|1_456|1_067",
            "TS-11-20*|0.5|4_000|20|120|20|49|20|49|19.0|12.3|M5|31|12_140|6_360|780|620",
            "TS-01-25|1.3|4_000|23|60|20|49|20|49|21.5|13.8|M6|34|34_700|19_300|2_041|1_608",
            "TS-01-30|1.9|4_000|28|80|20|59|20|59|26.0|15.8|M8|40|70_040|40_780|3_502|2_832",
        ),
        "* Die leichte Schiene der Größe 20.",
        _german("Einstellbarer Führungswagen [mm]", carriages, *_carriage_rows("TW-01-", _LONG, _TORQUES)),
        _german("Selbstnachstellender Führungswagen [mm]", carriages, *_carriage_rows("TWA-01-", _SHORT, _TORQUES)),
        _german(
            "Handklemmung am Wagen [mm]",
            "Bestellnr. | Größe | Kz | Ky | Dk | Gewinde der Handklemmung",
            *(f"TW-01-{row[:2]}-HKA|{row}" for row in _HAND_CLAMPS),
        ),
        "Kriechen kostet einen Teil der Klemmkraft (bis zu 70 %).",
        _german(
            "Schwerer Führungswagen [mm]",
            "Bestellnr. | Gewicht;[kg] | H;±0,35 | H5 | A | C | A2 | C2 | H1;±0,35 | K2 | K3",
            *_HEAVY,
        ),
        _german(
            "Schmaler Führungswagen [mm]",
            without_c3.removesuffix("| K3;DIN 912"),
            "TW-03-25|0.16|36|48|84|12.5|35|68|35|5|13|M6|6.0",
        ),
        "Als Beispiel einer Bestellung nennt der Katalog hier TS-03-25.",
        _german(
            "Miniaturschienen [mm]",
            rails,
            "TS-04-09|0.11|2_000|9|20|5|14.5|5|14.5|6.3|4.6|M2|9.6|252|169|52|49",
            "TS-04-12|0.20|2_000|12|25|5|17.0|5|17.0|8.6|5.9|M3|13|856|574|132|120",
            "TS-04-15|0.33|3_000|15|40|10|29.5|10|29.5|10.8|7.0|M3|17|2_420|1_410|285|239",
        ),
        _german(
            "Miniaturwagen [mm]",
            without_c3.replace("[kg]", "[g]"),
            *map(str.__add__, _MINIATURE, ("0.25|M2", "0.50|M2 (M3)", "0.50|M2 (M3)")),
        ),
        "Die schlanken Klemmen erreichen eine Haltekraft bis 500 N.",
        _german(
            "Schlanke Klemmen [mm]",
            "Bestellnr. | A | a | A2 | H | H1 | H2 | K | K2 | C | C2 | c | lg | b",
            "TWBM-11-15|47|22|23|24|4|20|30|M4|15|15|4|44|18.9",
            "TWBM-11-20|63|31|28|30|6|24|30|M5|15|15|6.5|44|23",
            "TWBM-11-25|70|34|35|36|5|31|39|M6|20|20|7.5|63.63|26.2",
            "TWBM-11-30|90|40|38|42|6.5|35.5|47|M6|20|20|9|78|32.4",
        ),
        "Die Messingklemme erreicht eine Haltekraft bis 500 N.",
        _german("Messingklemme [mm]", f"Bestellnr. | {_BRASS_CLAMP[0]}", _BRASS_CLAMP[1]),
        _german("Ersatzteile", "Wagen | Gleitelementesatz", *(f"TW-{code}|TEK-{code}" for code in liners)),
        _german("Konstanten der Berechnung [mm]", "Bestellnr. | LX | Zm | Y0", *_CONSTANTS),
        _german(
            "Lastgrenze eines Gleitelements",
            "Bestellnr. | F<sub>y</sub> max, F<sub>z</sub> max;[N]",
            *("TW-01-15|2_000", "TW-01-20|3_700", "TW-01-25|5_000", "TW-01-30|7_000"),
        ),
    ]
    return Catalog("igus drylin T: Zahlen der deutschen Ausgabe", blocks, "zebra")


def automotion() -> Catalog:
    symbols = " | ".join(f"{text[0]}<sub>{text[1]}</sub>" for text in "h1 l1 w1 h2 h3 h4 l2 w2 w3 w4 d1".split())  # noqa: SIM905
    blocks: list[str | Sheet] = [
        sheet(
            "Rail clamps",
            f"Order No. | For rail | {symbols} | Holding force;N | Torque max.;Nm",
            "L1018.CL15-24|15|24|20|34|4.5|12.9|40|10|10|29.9|33.3|M 3|130|3",
            "L1018.CL20-30|20|30|24|44|6.0|16.0|40|12|12|29.9|33.4|M 4|250|3",
            "L1018.CL25-36|25|36|30|48|7.0|19.6|44|15|15|29.8|33.3|M 5|330|3",
        ),
        "The carriages' ratings are not among these figures. Their basis is a life of 100 km.",
        "Limits of use: v<sub>max</sub> = 2 m/s, a<sub>max</sub> = 30 m/s<super>2</super>, T = 0° - 60°C.",
        "A carriage is too small where F<sub>comb</sub> / C &gt; 0.4.",
        sheet(
            "Operating factor",
            "b | Case",
            *("1,0|manual operation, clean", "1,5|ball screw", "2,0|toothed belt", "6,0|pneumatic", "9,0|very dirty"),
        ),
        sheet(
            "Greatest error in the rails' parallelism [mm]",
            "Size | Standard | Preload",
            *("15|0,027|0,018", "20|0,031|0,021", "25|0,034|0,022"),
        ),
        "Two carriages a distance l apart may differ in height by h<sub>1</sub> = l × [6 × 10<super>-4</super>].",
        "Height tolerance on one rail: ±30 µm. Over several rails: ±120 µm.",
        "Side tolerance on one rail: ±30 µm. Over several rails: ±70 µm.",
    ]
    return Catalog("Automotion L1018: figures of the clamp and general pages", blocks, "ruled")


SAMPLES = {"sample-igus-us": igus_us, "sample-igus-de": igus_de, "sample-automotion": automotion}
