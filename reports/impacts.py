"""What a new edition does to machines that are built, and to designs that are not: in words, and as rows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import pandas as pd

from calc.selection.impact import Impact
from calc.selection.machines import NOT_FOUND, Machine
from reports.display_units import Units
from reports.results_text import plain_dicts
from reports.sizing_figures import percent
from schemas.results import as_plain_text
from schemas.wording import counted, some_of, told_apart

_DOUBTS_TOLD = 20
_FAILS_AND_NEW = "fails and is new"
#: What is said of the machines that are not affected, by their verdict.
_OTHERS = {
    "conditional": "Not affected, but holding only on a condition",
    "unknown": "No worse than before, but not known to hold",
    "fail": "Failing with the old edition too",
    _FAILS_AND_NEW: "Failing, with a carriage that only the new edition has",
    NOT_FOUND: "Not checked, since the warehouse has no such carriage",
}


def _outcome(machine: Machine) -> str:
    return _FAILS_AND_NEW if (machine.old_verdict, machine.new_verdict) == (NOT_FOUND, "fail") else machine.new_verdict


@dataclass
class Impacts:
    machines: list[Machine] = field(default_factory=list)
    designs: list[Impact] = field(default_factory=list)
    #: How many designs name no carriage, and how many could not be read.
    unnamed: int = 0
    invalid: int = 0
    #: Warnings about installed carriages, by their cause.
    doubts: dict[str, str] = field(default_factory=dict)

    @property
    def _names(self) -> dict[int, str]:
        every: list[Machine | Impact] = [*self.machines, *self.designs]
        return told_apart({each.design_row: each.design for each in every})

    def affected(self, units: Units) -> pd.DataFrame:
        rows = pd.DataFrame([each for each in self.machines if each.cause], columns=Machine._fields, dtype=object)
        return as_plain_text(units.frame(rows))

    @property
    def headline(self) -> str:
        count, of = sum(bool(each.cause) for each in self.machines), counted(len(self.machines), "installed carriage")
        if not self.machines:
            return "No built machine was checked"
        return f"{count:,} of {of} {'is' if 1 in (count, len(self.machines)) else 'are'} affected"

    @property
    def cautions(self) -> Iterator[str]:
        """Not to be affected is not to be safe."""
        others, names = [each for each in self.machines if not each.cause], self._names
        if passing := sum(each.new_verdict == "pass" for each in others):
            yield f"Not affected, and passing: {passing:,}."
        for verdict, words in _OTHERS.items():
            if own := [
                f"{names[each.design_row]} ({each.part_number})" for each in others if _outcome(each) == verdict
            ]:
                yield f"{words}: {some_of(own)}."
        for warning in list(self.doubts.values())[:_DOUBTS_TOLD]:
            yield f"{warning[0].upper()}{warning[1:]}."
        if self.unnamed:
            named = f"No installed_part is named for {counted(self.unnamed, 'design')}"
            yield f"{named}, so this says nothing of any such machine that is built."
        if self.invalid:
            yield f"{counted(self.invalid, 'design')} could not be read, so nothing is known of their machines."

    def details(self, units: Units) -> Iterator[tuple[str, list[str]]]:
        """A title and some sentences for each machine that is affected."""
        names = self._names
        for row in plain_dicts(self.affected(units)):
            uses = [percent(row[f"{side}_load_utilisation"]) for side in ("old", "new")]
            sides = [
                row[f"{side}_verdict"] + f" at {use} use" * bool(use)
                for side, use in zip(("old", "new"), uses, strict=True)
            ]
            said = [" → ".join(sides) + ".", row["reason"]]
            said += [row["changed_figures"] and f"Changed: {row['changed_figures']}."]
            others = row["replacements"] and f"These fit the same holes and hold: {row['replacements']}."
            said += [others or "No carriage with the same height, width and holes is known to hold."]
            yield f"{names[row['design_row']]}, with {row['part_number']}: {row['cause']}", list(filter(None, said))

    def new_builds(self) -> Iterator[tuple[str, str]]:
        """For each design that comes out differently: its first choice, and the carriages whose verdict changes.

        Of one that is built, only another first choice is news.
        """
        built, names = {each.design_row for each in self.machines}, self._names
        for each in self.designs:
            if each.design_row in built and (each.old_verdict, each.old_part) == (each.new_verdict, each.new_part):
                continue
            was, now = (
                f"{part} ({verdict})" if part else f"none ({verdict})"
                for verdict, part in ((each.old_verdict, each.old_part), (each.new_verdict, each.new_part))
            )
            choice = f"is still {was}" if was == now else f"was {was}, and is {now}"
            yield f"{names[each.design_row]}: the first choice {choice}", each.carriages

    def machine_lines(self, units: Units) -> Iterator[str]:
        yield f"{self.headline}."
        for title, said in self.details(units):
            yield f"  {title}."
            yield from (f"    {each}" for each in said)
        yield from self.cautions

    def new_build_lines(self) -> Iterator[str]:
        if any(self.new_builds()):
            yield "For a new build, these designs come out differently:"
        else:
            yield "For a new build, no design's first choice changes."
        for choice, carriages in self.new_builds():
            yield f"  {choice}"
            yield from [f"    {carriages}"] * bool(carriages)
