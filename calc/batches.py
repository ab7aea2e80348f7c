"""Checks a design file's batches, keeping its invalid rows in their places."""

from __future__ import annotations

from collections.abc import Mapping

import pandas as pd

from calc.check import check_designs, full_reasons
from schemas.designs import DesignBatch
from schemas.parts import Part
from schemas.results import invalid_results

#: Up to this many designs, each reason is written out with its numbers. That is done row by row.
FULL_REASONS_UP_TO = 2_000


def has_full_reasons(batch: DesignBatch) -> bool:
    """Decided by the batch's last design, so that it holds for a whole file or for none of it."""
    return bool(max([*batch.valid.index[-1:], *batch.invalid.index[-1:]], default=0) <= FULL_REASONS_UP_TO)


def check_batch(batch: DesignBatch, parts: Mapping[str, Part]) -> pd.DataFrame:
    results = check_designs(batch.valid, parts)
    if has_full_reasons(batch) and len(results):
        results["reason"] = full_reasons(results, batch.valid, parts)
    return with_invalid_rows(results, batch)


def with_invalid_rows(results: pd.DataFrame, batch: DesignBatch) -> pd.DataFrame:
    if batch.invalid.empty:
        return results
    refused = invalid_results(batch.invalid["design"], batch.invalid["reason"]).reindex(columns=results.columns)
    return pd.concat([results, refused] if len(results) else [refused]).sort_values(
        "design_row", kind="stable", ignore_index=True
    )
