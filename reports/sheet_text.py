"""A calculation sheet as three plain tables, which the terminal and the HTML report both show."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from reports.display_units import Units
from reports.phase_table import phase_table
from reports.sizing_figures import percent
from reports.terminal import MARKS, print_table, say
from schemas.numbers import plain
from schemas.sentences import Sentence

if TYPE_CHECKING:
    from calc.sheets.sheet import Given, Sheet, SheetCheck, Step, Term


class Entry(NamedTuple):
    """A heading and the lines that work it out."""

    heading: str
    lines: str


def _amount(value: float | None, unit: str, units: Units) -> str:
    return "not known" if value is None else units.beside(value, unit)


def _given(given: Given, units: Units) -> Entry:
    figure = given.figure
    if given.part_number is None:
        origin = "from the design"
    elif figure is None:
        origin = f"no edition gives it for {given.part_number}"
    else:
        whose = f"{figure.inherited_from}'s, inherited" if figure.inherited_from else given.part_number
        origin = f"{whose}: {figure.place}{' (read with doubt)' * figure.is_doubtful}"
    meaning = units.sentence(given.meaning, keep_metric=True)
    return Entry(f"{given.symbol} = {_amount(given.value, given.unit, units)}", f"{meaning}; {origin}")


def _working(term: Term, unit: str, units: Units, equals: str = " = ") -> str:
    """The formula, its numbers and the result. A stage that only repeats the next is left out."""
    result, text = term.value is not None and plain(term.value), _amount(term.value, unit, units)
    for stage in dict.fromkeys((term.with_numbers, term.formula)):
        if stage.strip("()") != result:
            text = f"{stage}{equals}{text}"
    return text


def _step(step: Step, units: Units) -> Entry:
    working = _working(step.term, step.unit, units, f"\n{' ' * len(step.symbol)} = ")
    return Entry(units.sentence(step.meaning, keep_metric=True), f"{step.symbol} = {working}")


def _check(check: SheetCheck, units: Units) -> Entry:
    use = f", {percent(check.utilisation)}" if check.utilisation is not None else ""
    heading = f"{MARKS[check.verdict]} {check.title}: {check.verdict}{use}{' (governs)' * check.is_governing}"
    sides = (("", check.demand), (f"must be {check.relation} ", check.limit))
    lines = [lead + _working(term, check.unit, units) for lead, term in sides if term]
    if check.verdict != "pass":
        lines.append(units.sentence(check.sentence, keep_metric=True))
    return Entry(heading, "\n".join(lines))


def sections(sheet: Sheet, units: Units) -> dict[str, list[Entry]]:
    """The formulas are metric, so other units stand beside their results."""
    found = {
        "Given": [_given(given, units) for given in sheet.givens],
        "Steps": [_step(step, units) for step in sheet.steps],
        "Checks": [_check(check, units) for check in sheet.checks],
        "Mounting tolerances": [_step(step, units) for step in sheet.tolerances],
    }
    return {title: entries for title, entries in found.items() if entries}


def assumptions(sheet: Sheet) -> list[str]:
    demands = [Sentence("As the design is silent on them: {}.", sheet.assumed_demands)] * bool(sheet.assumed_demands)
    return [*demands, *sheet.assumed]


def conflicts_behind(sheet: Sheet) -> list[str]:
    return list(
        dict.fromkeys(given.figure.conflict for given in sheet.givens if given.figure and given.figure.conflict)
    )


def print_sheet(sheet: Sheet, units: Units) -> None:
    say(f"{sheet.design} on {sheet.part_number}: {sheet.verdict}\n{units.sentence(sheet.reason)}")
    table = phase_table(sheet, units)
    say(f"\nLoads on the carriages\n{table.note}")
    print_table(
        table.header, [[phase.title * (not at), *row] for phase in table.phases for at, row in enumerate(phase.rows)]
    )
    for title, sentences in (("Assumed", assumptions(sheet)), ("Not checked", sheet.not_checked)):
        say(f"\n{title}")
        say("\n".join(map(units.sentence, sentences)) or "Nothing.", "  ")
    for title, entries in sections(sheet, units).items():
        say(f"\n{title}")
        for entry in entries:
            say(entry.heading, "  ")
            say(entry.lines, "      ")
    if conflicts := conflicts_behind(sheet):
        say("\nConflicts behind these figures")
        say("\n".join(conflicts), "  ")
    say()
