"""Figures and their places, as they stand in a conflict's sentence."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from schemas.units import unit_label, with_unit
from warehouse.reconcile.model import Candidate, Printing


def quantity(value: float | None, text: str | None, unit: str | None) -> str:
    return (text or "no value") if value is None else with_unit(value, unit)


def value_of(printing: Printing) -> str:
    return quantity(printing.value, printing.text_value, printing.unit)


def as_printed(printing: Printing) -> str:
    unit = printing.raw_unit or unit_label(printing.printed_unit)
    return printing.raw_text if unit in printing.raw_text else f"{printing.raw_text} {unit}"


def places(printings: Iterable[Printing]) -> str:
    by_file: dict[tuple[str, str], set[int]] = defaultdict(set)
    for each in printings:
        by_file[each.source_file, "page" if each.page else "line"].add(each.page or each.line or 0)
    return "; ".join(
        f"{file} {word}{'s' * (len(numbers) > 1)} {', '.join(map(str, sorted(numbers)))}"
        for (file, word), numbers in sorted(by_file.items())
    )


def candidate_phrase(candidate: Candidate) -> str:
    """`3650 mm (us.pdf pages 2, 3; also as 12 ft for the series in us.pdf page 1)`."""
    forms: dict[str, list[Printing]] = defaultdict(list)
    for each in candidate.printings:
        is_plain = each.printed_unit == each.unit and each.value == candidate.head.value and not each.is_corrected
        form = "" if is_plain else as_printed(each)
        forms[f"{form} for the series".strip() if each.scope == "series" else form].append(each)
    notes = [
        places(printings) if not form else f"{'' if form.startswith('for') else 'as '}{form} in {places(printings)}"
        for form, printings in forms.items()
    ]
    return f"{value_of(candidate.head)} ({'; also '.join(notes)})"


def printed_values(printings: Iterable[Printing]) -> str:
    """The distinct values, in a form that can be compared later."""
    distinct = {(each.value or 0, value_of(each)) for each in printings}
    return ", ".join(dict.fromkeys(text for _, text in sorted(distinct)))


def label(attribute: str) -> str:
    """Drawing dimensions and constants go by the catalog's own symbol."""
    kind, _, symbol = attribute.partition("_")
    word = {"dim": "dimension", "const": "constant"}.get(kind)
    return f"{word} {symbol}" if word else attribute.replace("_", " ")
