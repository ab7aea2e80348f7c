"""One spelling for each part, and no row that is about something else or contradicts another."""

from __future__ import annotations

from collections import defaultdict

from extractors.interpret.glyphs import latin
from extractors.interpret.headings import heading_of
from extractors.interpret.keying.keyed import Keyed
from extractors.interpret.keying.table_parts import body_texts, columns_of
from extractors.interpret.part_numbers import Number, parse_numbers
from extractors.interpret.values import is_blank, split_quantity
from extractors.vocabulary import any_of, heading_says, known, patterns_for
from schemas.parts import lookup_key, of_vendor


def spell_alike(found: dict[int, Keyed]) -> None:
    """One spelling for each part, and another number for each further maker who uses it."""
    numbers = parse_numbers(code for keyed in found.values() for codes in keyed.numbers.values() for code in codes)
    spellings: dict[str, str] = {}
    # The 0 stands for the size, and keeps an ending apart from a stem with the same letters.
    for text in sorted({text for number in numbers.values() for text in (number.stem, f"0{number.ending}")}, key=len):
        spellings.setdefault(lookup_key(text), text)
    owners: dict[str, str] = {}
    for keyed in found.values():
        rails, keyed.rails = keyed.rails, {}
        # OCR sees a space in a number where there is only a gap.
        is_scanned = keyed.table.cells[0].confidence is not None
        for row, codes in keyed.numbers.items():
            maker = keyed.makers_by_row.get(row)
            for at, code in enumerate(codes):
                stem, size, ending = numbers[code]
                stem = spellings[lookup_key(stem)]
                codes[at] = str(
                    Number(stem.rstrip() if is_scanned else stem, size, spellings[lookup_key(f"0{ending}")][1:])
                )
                if maker and owners.setdefault(lookup_key(stem), maker).lower() != maker.lower():
                    codes[at] = of_vendor(codes[at], latin(maker))
                keyed.makers |= {codes[at]: maker} if maker else {}
                keyed.rails |= {codes[at]: rails[code]} if code in rails else {}


def drop_other_things(keyed: Keyed) -> None:
    """A dealer lists rails and bushings among the carriages, under the same headings."""
    table = keyed.table
    headings = [heading_of(table, col) for col in range(table.width)]
    ratings = [body_texts(table, col) for col in columns_of(table, "load")]
    rated = {row for texts in ratings for row, text in texts.items() if not is_blank(text)}
    kinds = [
        body_texts(table, col) for col, each in enumerate(headings) if each.says("category", "description", "model")
    ]
    numbers = parse_numbers(code for codes in keyed.numbers.values() for code in codes)
    stems = {lookup_key(numbers[code].stem) for row in rated for code in keyed.numbers.get(row, ())}
    rail_stems = {f"{start}R" for stem in stems for start in (stem, stem[:-1])} - stems
    words = {row: " ".join(texts.get(row, "") for texts in kinds) for row in keyed.numbers} if rated else {}
    others = {}
    for row, text in words.items():
        is_rail = heading_says(text, "rail") or lookup_key(numbers[keyed.numbers[row][0]].stem) in rail_stems
        named = [name for name, pattern in patterns_for("other_things").items() if pattern.search(text)]
        if is_rail and row not in rated and not heading_says(text, "carriage"):
            others[row] = "rails"
        elif named and not any_of(known()["guides"]).search(text):
            others[row] = named[0]
    # A table of nothing else is refused as a whole.
    for row, name in others.items() if len(others) < len(words) else ():
        keyed.drop(row, f"it stands among carriages, but seems to be about {name}")


def drop_contradictions(keyed: Keyed) -> None:
    """Drops rows that disagree on a part. Also takes the rail out of a cell that names it before its carriage."""
    grid = keyed.table.grid
    names_both = heading_says(heading_of(keyed.table, keyed.key_col).text, "rail")
    for row, codes in list(keyed.numbers.items()):
        first, *others = parse_numbers(codes).values()
        if names_both and len(others) == 1 and others[0].ending and not first.ending:
            keyed.numbers[row] = codes[1:]
            if first.size == others[0].size:
                keyed.rails[codes[1]] = codes[0]
            else:
                keyed.drop(
                    row,
                    f"it names a rail of size {first.size} with a "
                    f"carriage of size {others[0].size}, so one is misnamed",
                )
    rows: dict[str, list[int]] = defaultdict(list)
    for row, codes in keyed.numbers.items():
        for code in codes:
            rows[code].append(row)
    for code, own in rows.items():
        figures = {tuple(cell.text for cell in grid[row] if cell and split_quantity(cell.text)) for row in own}
        # Two lines for one part share most of their cells.
        if len(figures) > 1 and not _are_lines_of_one_row(keyed, own):
            for row in (row for row in own if row in keyed.numbers):
                keyed.drop(row, f"another row gives other figures for {code}, so one may be misnamed")


def _are_lines_of_one_row(keyed: Keyed, rows: list[int]) -> bool:
    cells = [keyed.table.grid[row] for row in rows]
    shared = sum(len(set(column) - {None}) < 2 for column in zip(*cells, strict=True))
    return len({row[keyed.key_col] for row in cells}) == 1 and shared > 0.7 * keyed.table.width
