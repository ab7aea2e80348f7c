"""A refresh's summary and its changes, in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from reports.terminal import print_table, say, tell
from reports.text_safety import for_markdown
from schemas.extraction import Meaning, place_in
from schemas.units import unit_label, with_unit
from schemas.wording import counted
from warehouse.summary import Loaded, Summary

if TYPE_CHECKING:
    from warehouse.changes import Change

CHANGE_COLUMNS = ("effect", "part", "what", "old", "new")
_NOTICES_SHOWN, _CHANGES_SHOWN, _CHANGES_IN_ARTIFACT = 5, 20, 200


def change_row(change: Change) -> tuple[str, ...]:
    def side(value: float | None, printed: str | None) -> str:
        kept = None if value is None else with_unit(value, change.unit)
        return f"{kept} (printed: {printed})" if kept and printed and printed != kept else kept or printed or "none"

    if change.attribute is None:
        return change.effect, change.part_number, change.change.replace("_", " "), "", ""
    sides = side(change.old_value, change.old_printed), side(change.new_value, change.new_printed)
    return change.effect, change.part_number, change.attribute, *sides


def loaded_line(loaded: Loaded, is_dry_run: bool) -> str:
    verb = "Would load" if is_dry_run else "Read again" if loaded.is_reread else "Loaded"
    contents = f"{counted(loaded.part_count, 'part')}, {counted(loaded.observation_count, 'figure')}"
    contents += f" ({loaded.doubtful_count:,} read with doubt)" if loaded.doubtful_count else ""
    line = f"{verb} {loaded.source_file} as {loaded.edition}: {contents}."
    if loaded.replaces:
        changes = counted(len(loaded.printed_changes), "change")
        line += f" It replaces {', '.join(loaded.replaces)}, with {changes} to what is printed."
    if loaded.superseded_by:
        line += f" It is not current: {loaded.superseded_by} is later."
    return line


def _totals(summary: Summary) -> str:
    verb = "would hold" if summary.is_dry_run else "holds"
    conflicts = f"{counted(summary.conflict_count, 'conflict')} ({summary.open_conflict_count} open)"
    return f"The warehouse {verb} {counted(summary.part_count, 'part')} and {conflicts}."


def _notices(loaded: Loaded) -> Iterator[str]:
    # An inferred catalog repeats an assumption for each of its tables, so only the first is shown.
    assumed = {each.message: each for each in reversed(loaded.notices) if each.kind == "repair" and loaded.meanings}
    notices = [each for each in loaded.notices if assumed.get(each.message, each) is each]
    # Pages and main columns that were not read are always named. What was withdrawn comes next.
    always = [each for each in notices if each.kind in ("page", "figures")]
    others = sorted((each for each in notices if each not in always), key=lambda notice: notice.kind != "left_out")
    leads = {"repair": "Note" if loaded.meanings else "Repaired", "footnote": "Note", "left_out": "Note"}
    for notice in (*always, *others[:_NOTICES_SHOWN]):
        yield f"{place_in(leads.get(notice.kind, 'Not read'), notice.page, notice.line)}: {notice.message}"
    if len(others) > _NOTICES_SHOWN:
        yield f"... and {len(others) - _NOTICES_SHOWN} more; `railbook notices` lists them."


def _worth_listing(summary: Summary) -> Sequence[Change]:
    """On a first load every part is new, which needs no list."""
    is_first_load = sum(change.change == "part_added" for change in summary.changes) == summary.part_count
    return [] if is_first_load and not summary.removed else summary.changes


def print_summary(summary: Summary) -> None:
    for loaded in summary.loaded:
        say(loaded_line(loaded, summary.is_dry_run))
        _print_meanings(loaded)
        for notice in _notices(loaded):
            tell(notice, "  ")
        for advice in _advice(loaded):
            say(advice)
    for name in summary.removed:
        say(f"{'Would remove' if summary.is_dry_run else 'Removed'} {name}.")
    if summary.unchanged:
        say(f"Unchanged: {', '.join(summary.unchanged)}.")
    if summary.impact_lines:
        say("\n".join(["", *summary.impact_lines]))
    changes = _worth_listing(summary)
    if not summary.is_dry_run:
        changes = [change for change in changes if change.change != "part_added"]
    _print_changes("Changes to the reconciled figures", changes, summary.is_dry_run)
    for loaded in summary.loaded if summary.is_dry_run else []:
        _print_changes(f"Changes in print, {loaded.source_file}", loaded.printed_changes, True)
    if summary.loaded or summary.removed or summary.unchanged or not summary.refused:
        say(_totals(summary) + (" Nothing was written." if summary.is_dry_run else ""))
    for warning in summary.warnings:
        tell(f"Warning: {warning}")


def meaning_rows(meanings: Sequence[Meaning]) -> list[tuple[str, str, str, str]]:
    """Each column that was taken or left open, once for all the tables in which it means the same."""
    rows: dict[tuple[object, ...], tuple[str, str, str, str]] = {}
    for each in meanings:
        if each.evidence:
            taken = (
                ", ".join(each.attributes) + f" ({unit_label(each.unit)})" * bool(each.unit)
                if each.attributes
                else "not read"
            )
            twins = [
                other.column_number
                for other in meanings
                if (other.table_number, other.heading) == (each.table_number, each.heading)
            ]
            row = f"{each.table_number}.{each.column_number}", each.heading, taken, each.evidence
            rows.setdefault((each.heading, taken, twins.index(each.column_number)), row)
    return list(rows.values())


def _print_meanings(loaded: Loaded) -> None:
    if loaded.meanings and not loaded.is_confirmed:
        say("\nNo profile knows this catalog, so Railbook worked out what its columns mean:")
        print_table(("column", "heading", "taken for", "evidence"), meaning_rows(loaded.meanings))
        say()


def _advice(loaded: Loaded) -> Iterator[str]:
    if loaded.renamed:
        yield (
            f"  Another maker uses {len(loaded.renamed)} of its numbers too, "
            f"so these parts have names such as '{loaded.renamed[0]}'."
        )
    for edition, count in loaded.overlaps.items():
        yield f"  Its figures take the place of those in {edition} for {counted(count, 'carriage')}."
    for edition in (*loaded.overlaps, *(name for name in loaded.replaces if name.endswith(".library"))):
        yield f"  To see what differs, run: railbook diff {edition} {loaded.edition}"
    if not loaded.is_confirmed:
        yield f"  Its parts are conditional at best until you run: railbook confirm {loaded.catalog}"
    if not loaded.is_confirmed and loaded.meanings:
        yield (
            "  `railbook review` shows each column over its page. "
            "To correct one, refresh again with --column COLUMN=ATTRIBUTE."
        )


def _print_changes(title: str, changes: Sequence[Change], in_full: bool) -> None:
    if changes:
        shown = changes if in_full else changes[:_CHANGES_SHOWN]
        say(f"\n{title}{f' (the first {len(shown)} of {len(changes)})' if len(shown) < len(changes) else ''}:")
        print_table(CHANGE_COLUMNS, [change_row(change) for change in shown])
        say()


def summary_markdown(summary: Summary) -> str:
    items = [loaded_line(loaded, summary.is_dry_run) for loaded in summary.loaded]
    items += [f"{loaded.source_file}: {notice}" for loaded in summary.loaded for notice in _notices(loaded)]
    items += [f"{loaded.source_file}: {advice.strip()}" for loaded in summary.loaded for advice in _advice(loaded)]
    items += [f"Unchanged: {name}" for name in summary.unchanged]
    items += [f"Refused: {error}" for error in summary.refused] + [f"Warning: {text}" for text in summary.warnings]
    lines = ["# Railbook refresh", "", _totals(summary), "", *(f"- {for_markdown(item)}" for item in items)]
    if summary.impact_lines:
        indented = ((len(line) - len(line.lstrip()), line) for line in summary.impact_lines)
        lines += ["", "## Your machines", "", *(f"{' ' * depth}- {for_markdown(line)}" for depth, line in indented)]
    lines += ["", f"## {counted(len(summary.changes), 'change')}", ""]
    if summary.changes:
        rows = [
            CHANGE_COLUMNS,
            ("---",) * len(CHANGE_COLUMNS),
            *map(change_row, summary.changes[:_CHANGES_IN_ARTIFACT]),
        ]
        lines += [f"| {' | '.join(map(for_markdown, row))} |" for row in rows]
    if len(summary.changes) > _CHANGES_IN_ARTIFACT:
        lines += ["", f"These are the first {_CHANGES_IN_ARTIFACT}."]
    return "\n".join(lines)
