"""Checks the transcribed series against the texts that they cite, which are not part of this project.

python -m examples.check_library FOLDER

The texts have lost their geometry, so this cannot read a table. It shows that each figure is printed in the cited
lines, that these are on the cited page, that a column's figures come in the order of its rows, and that a carriage's
figures stand together.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from extractors.library import LIBRARY_FILES
from extractors.library.transcribed import SHARES_OF, Entry, entries_of, series_in

#: By maker: how a page's number is printed, and whether a comma is the decimal mark.
_PAGE_NUMBERS = {
    "HIWIN": (r"G99TE20-1808\s+(\d+)\b", False),
    "THK": (r"\A(?:.*\n){0,2}\s*A1-(\d+)\s*\n", True),
    "IKO": (r"(?m)^\s*[ⅡⅢ]\s*[̶–—－-]\s*(\d+)\s*$", False),
    "Bosch Rexroth": (r"\A\W*(\d+)\b", True),
}
#: Words that stand for a figure: equal ratings in all directions, a block with two holes, and what rolls.
_IN_WORDS = {
    "1": r"(?i)equal|all directions|одинаков|равн|C 0",
    "2": r"(?m)(^|\s)[-–—―－](\s|$)|2-",
    "ball": r"(?i)ball|шарик",
    "roller": r"(?i)roller|ролик",
}
#: Up to so many carriages share a printed row.
_IN_A_ROW = 6


@cache
def _lines(text: Path) -> list[str]:
    return text.read_text("utf-8").split("\n")


def _figures_in(text: str, has_decimal_comma: bool) -> list[str]:
    text = re.sub(r"(?<=\d),(?=\d)", "." if has_decimal_comma else "", text)
    found = []
    # A space may part two figures, or set off the thousands of one, so both readings are kept.
    for match in re.finditer(r"([MМ] ?|-)?(\d+(?:\.\d+)?)(?=((?:[\u2009\u202f\xa0 ]\d{3})?)\b|)", text):
        sign, digits, thousands = match[1] or "", match[2], (match[3] or "")[1:]
        found += [
            digits,
            *[f"{'-' if sign == '-' else 'M'}{digits}"] * bool(sign),
            *[digits + thousands] * bool(thousands),
        ]
    return found


def _pages_of(lines: Sequence[str], first: int, last: int, pattern: str) -> set[int]:
    """Those that are printed between the page breaks around these lines. There are none if a break lies among them."""
    breaks = [at for at, line in enumerate(lines, start=1) if line.strip() == "---"]
    start, stop = max((at for at in breaks if at <= first), default=0), min(at for at in breaks if at > first)
    return set() if stop < last else set(map(int, re.findall(pattern, "\n".join(lines[start:stop]))))


def _is_in_words(entry: Entry) -> bool:
    return entry.attribute in ("hole_count", "rolling_element") or (entry.unit in SHARES_OF and entry.text == "1")


def _is_in_order(column: Sequence[str], printed: Sequence[str]) -> bool:
    """Neighbours with one figure may share a cell."""
    remaining = iter(printed)
    return all(figure in remaining for figure, _ in groupby(column))


def _stand_together(figures: set[str], printed: Sequence[str], span: int) -> bool:
    return any(figures <= set(printed[start : start + span]) for start in range(len(printed)))


def _faults_of_table(entries: Sequence[Entry], text: str, has_decimal_comma: bool) -> Iterator[str]:
    printed = _figures_in(text, has_decimal_comma)
    figures = [each for each in entries if not _is_in_words(each)]
    missing = [each for each in figures if each.text not in printed]
    missing += [
        each
        for each in entries
        if _is_in_words(each) and not re.search(_IN_WORDS[each.text], text) and each.text not in printed
    ]
    yield from (f"{each.subject} {each.attribute}: {each.text} is not printed there" for each in missing)
    if missing:
        return
    for name in dict.fromkeys(each.attribute for each in figures):
        if not _is_in_order([each.text for each in figures if each.attribute == name], printed):
            yield f"the column {name} is not printed in this order"
    rows = {subject: {each.text for each in row} for subject, row in groupby(figures, lambda each: each.subject)}
    if entries[0].kind == "carriage":
        span = len(printed) * _IN_A_ROW // len(rows)
        yield from (
            f"the figures of {row} do not stand together"
            for row in rows
            if not _stand_together(rows[row], printed, span)
        )


def faults_of(series: Mapping[str, Any], folder: Path) -> Iterator[str]:
    lines, (page_number, has_decimal_comma) = _lines(folder / series["text"]), _PAGE_NUMBERS[series["vendor"]]
    for number, entries in groupby(entries_of(series), lambda each: each.table_number):
        table = series["tables"][number - 1]
        first, last = map(int, table["lines"].split("-"))
        found = list(_faults_of_table(list(entries), "\n".join(lines[first - 1 : last]), has_decimal_comma))
        if table["page"] not in _pages_of(lines, first, last, page_number):
            found.append("these lines are not on that page")
        yield from (f"page {table['page']}, lines {table['lines']}: {fault}" for fault in found)


def main(folder: Path) -> int:
    every = {path.name: series_in(path) for path in LIBRARY_FILES if path.suffix == ".yaml"}
    faults = [f"{name}, {fault}" for name, series in every.items() for fault in faults_of(series, folder)]
    count = sum(len(list(entries_of(series))) for series in every.values())
    print(*faults, f"{count:,} figures in {len(every)} files, with {len(faults)} faults", sep="\n")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])) if sys.argv[1:] else __doc__)
