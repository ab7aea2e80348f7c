"""Every design against every carriage."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from calc.case_table import CaseTable, Wording
from calc.cell_files import CellFile
from calc.families import Family, families_of, paired, said_of
from calc.loads.cohorts import cohorts_of
from calc.loads.columns import arrays_of, rows_of
from calc.loads.designs import Designs
from calc.result_blocks import CASE, Block, ResultBlocks, as_categories
from calc.verdicts.assess import assess
from calc.verdicts.reasons import Reasons
from schemas.designs import DESIGNS
from schemas.parts import Part
from schemas.results import RESULTS

#: So many pairs of a carriage and a design are worked out at once: few enough for the processor's cache.
#: With a single load case they take half the room, so a pass takes twice as many.
_CELLS_AT_ONCE = 120_000
#: For fewer cells than this, a pass for each cohort costs more than it saves.
_CELLS_FOR_COHORTS = 50_000


def check_designs(
    designs: pd.DataFrame, parts: Mapping[str, Part], *, is_valid: bool = False, in_full: bool = False
) -> pd.DataFrame:
    """One row per design and carriage, in the order of the designs and then of `parts`.

    Text columns are categorical, and `reason` holds the design's numbers only `in_full`, which is slow.
    `is_valid` spares the validation of designs that have just been read by the same rules.
    """
    wording = Wording.FULL if in_full else Wording.SHORT
    results = check_in_blocks(designs if is_valid else DESIGNS.validate(designs), parts, wording).frame()
    RESULTS.validate(results, inplace=True)
    return results.astype({"reason": "str"}) if in_full else results


def check_in_blocks(
    designs: pd.DataFrame, parts: Mapping[str, Part], wording: Wording, file: CellFile | None = None
) -> ResultBlocks:
    """For designs that are known to be valid. With a `file`, the results wait there and not in memory."""
    carriages = [part for part in parts.values() if part.kind == "carriage"]
    arrays, cases = arrays_of(designs), CaseTable(wording)
    small: list[Family] = []
    large: list[Family] = []
    for family in families_of(carriages if len(designs) else [], parts):
        (large if len(family.members) * len(designs) >= _CELLS_FOR_COHORTS else small).append(family)
    blocks = list(_blocks(Designs(arrays), np.arange(len(designs)), small, cases, file)) if small else []
    # One cohort after another, so that only one's loads are in memory.
    for rows in cohorts_of(arrays) if large else ():
        blocks += _blocks(Designs(rows_of(arrays, rows)), rows, large, cases, file)
    of_designs = pd.DataFrame({"design_row": designs.index.to_numpy(), "design": designs["design"].astype(str).array})
    of_carriages = {
        name: as_categories([getattr(part, name) for part in carriages]) for name in ("part_number", "vendor")
    }
    return ResultBlocks(blocks, cases.columns(), of_designs, of_carriages, file)


def _blocks(
    designs: Designs, rows: NDArray[np.intp], families: Sequence[Family], cases: CaseTable, file: CellFile | None
) -> Iterator[Block]:
    most = _CELLS_AT_ONCE * (2 if designs.has_one_case else 1) // designs.count
    for some in (some for family in families for some in family.split(most)):
        found = assess(designs, some.guide)
        columns: dict[str, NDArray[Any]] = {**found.numbers, CASE: cases.add(found, some.members)}
        del found
        by_design = {name: np.atleast_2d(values).T for name, values in columns.items()}
        kept = {name: file.keep(values) for name, values in by_design.items()} if file else by_design
        yield Block(some.positions, rows, kept)


def full_reasons(results: pd.DataFrame, designs: pd.DataFrame, parts: Mapping[str, Part]) -> pd.Series[str]:
    """The reasons of any rows of a result, with each design's numbers. It writes row by row, so is for small frames.

    `designs` is the frame that was checked, and its index must be unique. Invalid rows keep their reason.
    """
    if not designs.index.is_unique:
        raise ValueError("the designs need a unique index, by which their results find them")
    reasons = results["reason"].to_numpy(dtype=object, copy=True)
    arrays, rows = arrays_of(designs), designs.index.get_indexer(pd.Index(results["design_row"]))
    checked = np.flatnonzero(results["part_number"].notna())
    for family in paired([parts[number] for number in results["part_number"].iloc[checked]], parts):
        positions = checked[family.positions]
        if (rows[positions] < 0).any():
            raise KeyError(f"a result of {family.members[0].part_number} is for none of the designs")
        found = assess(Designs(rows_of(arrays, rows[positions])), family.guide)
        reasons[positions] = list(map(said_of, family.members, Reasons(found).in_full()))
    return pd.Series(reasons, index=results.index, name="reason", dtype="str")
