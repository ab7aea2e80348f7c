"""The changes between two editions, and the designs that they touch: on standard output, as a page or a workbook."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reports.display_units import Units
from reports.output_files import replacing
from reports.refresh_summary import CHANGE_COLUMNS, change_row
from reports.rows import Format, print_rows
from reports.terminal import print_table, say
from warehouse.changes import EFFECTS, Change
from warehouse.connection import Rows

if TYPE_CHECKING:
    from reports.impacts import Impacts

ENDINGS = (".html", ".xlsx")


def diff_rows(changes: Sequence[Change], impacts: Impacts | None, units: Units = Units.metric) -> Rows:
    """One list: the machines as `installed_affected`, the changes, and then the designs as `design_changed`."""
    if impacts is None:
        return Rows(list(Change._fields), changes)
    from calc.selection.impact import Impact
    from calc.selection.machines import Machine
    from reports.results_text import plain_dicts

    rows = [
        {"effect": "unsafe", "change": "installed_affected"} | each for each in plain_dicts(impacts.affected(units))
    ]
    rows += [each._asdict() for each in changes]
    rows += [{"change": "design_changed"} | each._asdict() for each in impacts.designs]
    columns = list(dict.fromkeys((*Change._fields, *Impact._fields, *Machine._fields)))
    return Rows(columns, [list(map(row.get, columns)) for row in rows])


def print_diff(changes: Sequence[Change], impacts: Impacts | None, output: Format, units: Units) -> None:
    if output is not Format.table:
        print_rows(*diff_rows(changes, impacts, units), output)
        return
    if impacts:
        say("\n".join([*impacts.machine_lines(units), ""]))
    if changes:
        print_table(CHANGE_COLUMNS, [change_row(change) for change in changes])
        say()
    say("\n".join(_legend(changes)))
    if impacts:
        say("\n".join(["", *impacts.new_build_lines()]))


def _legend(changes: Sequence[Change]) -> list[str]:
    effects = dict.fromkeys(change.effect for change in changes)
    return [f"{effect}: {EFFECTS[effect]}." for effect in effects] or ["The two editions print the same figures."]


def write_diff(
    changes: Sequence[Change], impacts: Impacts | None, editions: Sequence[Mapping[str, Any]], units: Units, path: Path
) -> None:
    """`editions` are the rows of the old one and the new in that view."""
    import pandas as pd

    from calc.selection.impact import Impact
    from reports.pages import made_by, template
    from reports.workbooks import add_table, workbook

    title = "From {} to {}".format(*(each["edition"] for each in editions))
    with replacing(path) as draft:
        if path.suffix.lower() == ".html":
            table = {"columns": CHANGE_COLUMNS, "rows": list(map(change_row, changes)), "legend": _legend(changes)}
            page = template("diff.html").render(title=title, impacts=impacts, units=units, editions=editions, **table)
            draft.write_text(page, encoding="utf-8")
            return
        with workbook(draft) as book:
            about = f"{title}. {made_by()}."
            if impacts:
                add_table(book, "Machines", impacts.affected(units), impacts.headline, about, *impacts.cautions)
            add_table(
                book, "Changes", pd.DataFrame(changes, columns=Change._fields), "What is printed differently", about
            )
            if impacts:
                add_table(book, "New builds", pd.DataFrame(impacts.designs, columns=Impact._fields))
