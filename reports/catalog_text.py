"""A part and the conflicts, laid out for a terminal."""

from __future__ import annotations

from collections import defaultdict
from itertools import groupby
from typing import Any

from reports.terminal import cell_text, print_table, say
from schemas.units import unit_label
from warehouse.connection import Rows

_ROLE_WORDS = {"rejected": "not kept: ", "corrected": "unit slip: ", "override": "override: "}


def print_part(specs: Rows, conflicts: Rows) -> None:
    rows = []
    for spec in specs.dicts():
        value = spec["text_value"] or f"{cell_text(spec['value'])} {unit_label(spec['unit'])}"
        status = f"from {spec['inherited_from']}" if spec["inherited_from"] else spec["status"]
        status += ", read with doubt" * spec["is_doubtful"]
        shown = "no value" if spec["status"] == "open" else value.strip()
        rows.append(
            (spec["attribute"], f"{shown}\n({status})" if status != "agreed" else shown, _sources(spec["sources"]))
        )
    say(f"{specs.rows[0][0]}\n" if specs.rows else "No figure is known for this part.")
    print_table(("attribute", "value", "printed as"), rows)
    for conflict in conflicts.dicts():
        say(f"\n{conflict['explanation']}")


def _sources(sources: list[dict[str, Any]]) -> str:
    """One line for each way in which it is printed, with each file named once."""
    places: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for source in sources:
        printed = " ".join(filter(None, [source["printed"], source["note"] and f'"{source["note"]}"']))
        file, _, where = (source["place"] or "").rpartition(", ")
        places[_ROLE_WORDS.get(source["role"], "") + printed][file].append(where)
    return "\n".join(
        f"{printed} ({'; '.join(f'{file} {_short(wheres)}'.strip() for file, wheres in files.items())})"
        for printed, files in places.items()
    )


def _short(wheres: list[str]) -> str:
    word = wheres[0].partition(" ")[0]
    # An override that was made in the workbench has no row.
    if not all(where.rpartition(" ")[2].isdecimal() for where in wheres):
        return wheres[0]
    numbers = sorted({int(where.rpartition(" ")[2]) for where in wheres})
    return f"{'p.' if word == 'page' else f'{word} '}{','.join(map(str, numbers))}"


def print_conflicts(conflicts: Rows, grouped: bool) -> None:
    """Repeats of one fault stand under one heading, with the first in full."""
    key = (lambda row: (row["status"], row["repeat_key"])) if grouped else id
    for _, group in groupby(conflicts.dicts(), key=key):
        first, *others = group
        times = f" ({len(others) + 1} times)" if others else ""
        say(f"{first['status'].upper()}: {first['summary']}{times}")
        say(first["explanation"], "  ")
        if others := [row for row in others if row["explanation"] != first["explanation"]]:
            varies = len({row["attribute"] for row in (first, *others)}) > 1
            say("Likewise " + ", ".join(_repeat(row, varies) for row in others) + ".", "  ")
        say()
    if not conflicts.rows:
        say("No conflicts.")


def _repeat(row: dict[str, Any], with_attribute: bool) -> str:
    values = dict.fromkeys(each["printed"] for each in row["candidates"] if each["role"] == "rejected")
    kept = f"{cell_text(row['value'])} {unit_label(row['unit'])}".strip() or "no value"
    outcome = f" ({kept}, not {' or '.join(values)})" if row["kind"] == "disagreement" and any(values) else ""
    return " ".join([row["part_number"], *[row["attribute"]] * with_attribute]) + outcome
