"""The changes between two editions, and the designs that they touch, on standard output."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from reports.refresh_summary import CHANGE_COLUMNS, change_row
from reports.rows import Format, print_rows
from reports.terminal import print_table, say
from warehouse.changes import EFFECTS, Change

if TYPE_CHECKING:
    from calc.selection.impact import Impact


def print_diff(changes: Sequence[Change], impacts: Sequence[Impact] | None, output: Format) -> None:
    if output is not Format.table:
        _print_data(changes, impacts, output)
        return
    if changes:
        print_table(CHANGE_COLUMNS, [change_row(change) for change in changes])
        say()
    for effect in dict.fromkeys(change.effect for change in changes):
        say(f"{effect}: {EFFECTS[effect]}.")
    if not changes:
        say("The two editions print the same figures.")
    if impacts is not None:
        say("\nDesigns that come out differently:" if impacts else "\nNo design's verdict or selected part changes.")
    for impact in impacts or []:
        was, now = (
            f"{verdict} with {part}" if part else verdict
            for verdict, part in ((impact.old_verdict, impact.old_part), (impact.new_verdict, impact.new_part))
        )
        say(f"{impact.design}: {f'still {was}' if was == now else f'{was} → {now}'}", "  ")
        if impact.carriages:
            say(impact.carriages, "    ")


def _print_data(changes: Sequence[Change], impacts: Sequence[Impact] | None, output: Format) -> None:
    """One list of rows: the changes, then the designs under the change `design_changed`."""
    if impacts is None:
        print_rows(Change._fields, changes, output)
        return
    from calc.selection.impact import Impact

    rows = [(*change, *[None] * len(Impact._fields)) for change in changes]
    rows += [(None, "design_changed", *[None] * (len(Change._fields) - 2), *impact) for impact in impacts]
    print_rows((*Change._fields, *Impact._fields), rows, output)
