"""The calculation sheet of one design and one carriage."""

from __future__ import annotations

from collections.abc import Mapping

import pandas as pd

from calc.loads.columns import arrays_of
from calc.verdicts.sheet import Sheet
from calc.verdicts.tracing import sheets_of
from schemas.designs import DESIGNS
from schemas.parts import Part


def explain(design: pd.DataFrame, part_number: str, parts: Mapping[str, Part], *, is_valid: bool = False) -> Sheet:
    """The sheet for a clean frame of one row, such as `designs.loc[[label]]`.

    `is_valid` spares the validation, which takes longer than the sheet, for a row that `check_designs` has accepted.
    """
    if len(design) != 1:
        raise ValueError(f"a calculation sheet is for one design, not {len(design)}")
    if parts[part_number].kind != "carriage":
        raise ValueError(f"{part_number} is not a carriage")
    arrays = arrays_of(design if is_valid else DESIGNS.validate(design))
    return next(sheets_of(arrays, [parts[part_number]], parts))[1]
