"""One invented series of guides, set as different makers would set it. The vocabulary does not know them all."""

import csv
import random

from examples.typeset.pages import Catalog, Look, Sheet, typeset

#: Size, height, width, holes across, rail height, pitch and thread; then each length with its body, holes and ratings.
SECTIONS = [
    (15, 24, 47, 38, 13, 60, 5, [("S", 56, 39, 30, 9100, 15200), ("L", 72, 55, 30, 11800, 21400)]),
    (20, 30, 63, 53, 17, 60, 6, [("S", 73, 51, 40, 16400, 26800), ("L", 92, 70, 40, 20900, 36800)]),
    (25, 36, 70, 57, 21, 60, 8, [("S", 84, 59, 45, 24500, 37600), ("L", 107, 82, 45, 31200, 52300)]),
    (30, 42, 90, 72, 25, 80, 10, [("S", 98, 70, 52, 34100, 52100), ("L", 125, 97, 52, 43800, 72200)]),
    (35, 48, 100, 82, 29, 80, 10, [("S", 111, 80, 62, 46700, 68500), ("L", 141, 110, 62, 58900, 94200)]),
]
LENGTHS = ["height", "width", "length", "body", "across", "along", "offset", "clearance"]
LENGTHS += ["rail_width", "rail_height", "pitch"]
SYMBOLS = {
    "HIWIN": "H W L L1 B C N H1 WR HR P",
    "THK": "M W L L1 B C W2 H3 W1 M1 F",
    "IKO": "H W2 L1 L3 W3 L2 N H1 W H4 F",
    "Rexroth": "H A B B1 E1 E2 A3 H3 A2 H2 T",
    "Schaeffler": "H B L L1 JB JL A1 H1 b h1 jL",
    "cpc": "H W L L1 P1 P2 W2 h2 W1 H1 P",
    "lettered": "A B L K X Y E J R S T",
    "crossed": "H W L L1 C B N H1 W1 H2 F",
    "indexed": "H1 W1 L1 L2 W2 L3 W3 H3 W H4 F",
}
MOMENTS = ["MR MP MY", "MC MA MB", "T0 TX TY", "Mx My Mz", "MRO MPO MYO", "MA MB MC"]
WORDS = {
    "en": (
        "Model|Size|Assembly|Block|Rail|Height|Width|Length|Basic dynamic load rating|"
        "Basic static load rating|Static moment|Mass|1 block|2 blocks|Linear guides"
    ),
    "de": (
        "Typ|Größe|Einbaumaße|Führungswagen|Schiene|Höhe|Breite|Länge|Tragzahl dyn.|"
        "Tragzahl stat.|Statisches Moment|Gewicht|1 Wagen|2 Wagen|Linearführungen"
    ),
    "ru": (
        "Модель|Типоразмер|Сборка|Каретка|Рельс|Высота|Ширина|Длина|Динамическая нагрузка|"
        "Статическая нагрузка|Статический момент|Масса|Одна каретка|Две каретки|Направляющие"
    ),
    "zh": "型号|规格|组件尺寸|滑块|导轨|高度|宽度|长度|额定动载荷|额定静载荷|额定静力矩|重量|单滑块|双滑块|直线导轨",
    "ja": (
        "形番|サイズ|外形寸法|ブロック|レール|高さ|幅|長さ|基本動定格荷重|"
        "基本静定格荷重|静的許容モーメント|質量|1個|2個密着|リニアガイド"
    ),
}
FORCES = {"N": 1, "kN": 1000, "kgf": 9.80665, "lbf": 4.4482216}
TORQUES = {"N·m": 1, "kN·m": 1000, "kgf·m": 9.80665}
ATTRIBUTES = {"across": "hole_spacing_across", "along": "hole_spacing_along", "pitch": "hole_pitch"}


def series(yaw_share):
    for size, height, width, across, rail_height, pitch, thread, lengths in SECTIONS:
        for ending, length, body, along, dynamic, static in lengths:
            rail = {15: 15, 20: 20, 25: 23, 30: 28, 35: 34}[size]
            moment = static * body / 7400
            dimensions = (
                height,
                width,
                length,
                body,
                across,
                along,
                (width - rail) / 2,
                height / 6,
                rail,
                rail_height,
                pitch,
            )
            yield (
                (size, ending),
                dict(zip(LENGTHS, dimensions, strict=True))
                | {
                    "thread": f"M{thread}",
                    "dynamic_load_50km": dynamic,
                    "static_load_down": static,
                    "static_moment_roll": static * rail / 2200,
                    "static_moment_pitch": moment,
                    "static_moment_yaw": moment * yaw_share,
                    "static_moment_pitch_pair": moment * 5.4,
                    "static_moment_yaw_pair": moment * 5.4 * yaw_share,
                    "mass": height * width * length * 2.7e-6,
                    "mass_per_length": rail * rail_height * 6.6e-3,
                },
            )


def columns(dice, words):
    """Each as its figures' names, the three lines of its heading, and its unit's factor."""
    _, _, assembly, block, rail, height, width, length, dynamic, static, moment, mass, one, two, _ = words
    symbols = dict(zip(LENGTHS, SYMBOLS[dice.choice(list(SYMBOLS))].split(), strict=True))
    has_words, has_groups = dice.random() < 0.4, dice.random() < 0.7
    named = {"height": height, "width": width, "length": length, "rail_width": width, "rail_height": height}
    unit, factor = dice.choice([("mm", 1)] * 4 + [("in", 25.4)])
    found = []
    for name in LENGTHS:
        is_rails = name in LENGTHS[-3:]
        group = rail if is_rails else assembly if name in ("height", "offset", "clearance") else block
        text = f"{named.get(name, '') * has_words} {symbols[name]}".strip()
        found.append(([name], [group * (has_groups or (is_rails and has_words)), text, f"({unit})"], factor))
    found.insert(6, (["thread"], [block * has_groups, dice.choice(["M×l", "S", "M"]), ""], None))
    force, torque, said = dice.choice(list(FORCES)), dice.choice(list(TORQUES)), dice.random() < 0.7
    loads = [(["dynamic_load_50km"], [dynamic * said, "C", f"({force})"], FORCES[force])]
    loads.append((["static_load_down"], [static * said, dice.choice(["C0", "Co"]), f"({force})"], FORCES[force]))
    dice.shuffle(loads)
    pairs, moments = dice.choice(["none", "none", "columns", "cells"]), []
    for axis, symbol in dice.sample(list(zip(("roll", "pitch", "yaw"), dice.choice(MOMENTS).split(), strict=True)), 3):
        names = [f"static_moment_{axis}", f"static_moment_{axis}_pair"][: 1 + (pairs != "none" and axis != "roll")]
        if pairs == "columns" and len(names) == 2:
            moments += [
                ([n], [moment, f"{symbol} {count}", f"({torque})"], TORQUES[torque])
                for n, count in zip(names, (one, two), strict=True)
            ]
        else:
            moments.append((names, [moment, symbol, f"({torque})"], TORQUES[torque]))
    grams = dice.random() < 0.3
    masses = [(["mass"], [mass, block, "(g)" if grams else "(kg)"], 0.001 if grams else 1)]
    masses.append((["mass_per_length"], [mass, rail, "(kg/m)"], 1))
    lost = dice.choice([None, None, None, "length", "width", "along", "height"])
    return [each for each in found if each[0] != [lost]], loads + moments + masses


def catalog(seed, folder):
    """The file, and each figure that it prints, by part and attribute."""
    dice = random.Random(seed)
    language = dice.choice(list(WORDS))
    words = WORDS[language].split("|")
    groups = columns(dice, words)
    parts = dict(series(dice.choice([1, 1, 0.84])))
    has_comma, printed = language in ("de", "ru"), {}
    naming = dice.choice(["whole", "whole", "spaced", "type and size", "two numbers"])

    def cell(key, names, factor):
        texts = []
        for name in names:
            value = parts[key][name]
            texts.append(f"{float(f'{value / factor:.4g}'):g}" if factor else f"{value}×{key[0] // 2}")
            is_rails = name in (*LENGTHS[-3:], "mass_per_length")
            for stem in ("QZ", "QZE") if naming == "two numbers" else ("QZ",):
                part = f"{stem}{key[0]}{'RAIL' if is_rails else key[1]}"
                printed[part, ATTRIBUTES.get(name, name)] = float(texts[-1]) * factor if factor else value
        return "; ".join(texts).replace(".", "," if has_comma else ".")

    def table(own):
        header = [["", words[0], ""], *[["", words[1], ""]] * (naming == "type and size"), *(each[1] for each in own)]
        rows = []
        for size, ending in parts:
            names = {"spaced": [f"QZ {size} {ending}"], "type and size": [f"QZ-{ending}", str(size)]}.get(naming)
            names = names or [f"QZ{size}{ending}" + f" / QZE{size}{ending}" * (naming == "two numbers")]
            rows.append(names + [cell((size, ending), each[0], each[2]) for each in own])
        return header, rows

    tables = [table(own) for own in (groups if dice.random() < 0.5 else [groups[0] + groups[1]])]
    if language in ("en", "de") and dice.random() < 0.5:
        blocks = [
            Sheet("Dimensions", [[line for line in lines if line] for lines in header], rows) for header, rows in tables
        ]
        look = Look(size=6, padding=3)
        return typeset(Catalog(words[-1], blocks, "ruled", (1900, 700), look=look), folder / f"{seed}.pdf"), printed
    with (path := folder / f"{seed}.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow([words[-1]])
        for header, rows in tables:
            writer.writerows([[], [" ".join(filter(None, lines)) for lines in header], *rows])
    return path, printed
