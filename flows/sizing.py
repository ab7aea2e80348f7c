"""The questions that are asked of designs, for the command line, the Python API and the reports alike."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from copy import copy
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from calc.bulk.batches import (
    RANKING_ROWS,
    bill_of,
    check_batch,
    check_installed,
    checker_for,
    in_slices,
    product_family,
)
from calc.bulk.results import Wording
from calc.selection.bill import summed_bill
from calc.selection.capacity import capacities
from calc.selection.costs import has_prices
from calc.selection.installed import by_own_carriage, doubts_about_installed, with_installed
from calc.selection.product_family import ProductFamily
from schemas.columns import DesignColumn
from schemas.designs import RANKS_BY_COST, DesignBatch, as_one
from schemas.errors import InputError
from schemas.parts import Part, carriages_in, with_only
from schemas.results import CAPACITIES
from schemas.scope import Rank, Scope
from warehouse.carriage_filter import narrowed
from warehouse.connection import fetch
from warehouse.figures import load_parts
from warehouse.lookup import editions_of_other_carriages
from warehouse.queries import decisions
from warehouse.scenarios import reading_under

_DOUBTS_TOLD = 20


class Candidates(NamedTuple):
    """Designs, and the parts from which their carriages are chosen."""

    batches: Iterable[DesignBatch]
    parts: Mapping[str, Part]
    #: Where a family's few carriages have been chosen.
    family: ProductFamily | None = None


class Sizing:
    """The warehouse under one scope. It is read once, so that the editions named are those of the figures."""

    def __init__(self, db: Path, scope: Scope, warn: Callable[[str], object]) -> None:
        self.scope, self._warn, self._told = scope, warn, set[str]()
        with reading_under(db, scope.editions) as connection:
            self.editions = fetch(connection, "FROM editions WHERE is_current").dicts()
            self.all_parts, self.decisions = load_parts(connection), decisions(connection)
            self._elsewhere = editions_of_other_carriages(connection)
        self.parts = self._narrowed()

    def _narrowed(self) -> dict[str, Part]:
        parts = narrowed(self.all_parts, self.scope.carriages)
        if self.scope.rank is Rank.cost and not has_prices(parts):
            cause = "none of these carriages has a price" if has_prices(self.all_parts) else "no carriage has a price"
            raise InputError("--rank cost", f"{cause}. `railbook prices FILE` loads a price list")
        return parts

    def under(self, scope: Scope) -> Sizing:
        """The same figures under another scope, which must name the same editions."""
        other = copy(self)
        other.scope = scope
        other.parts = other._narrowed()
        return other

    @property
    def needs(self) -> tuple[str, ...]:
        """The columns that must be right, though they bear on no verdict."""
        return ("quantity",) if self.scope.max_parts else ()

    def prepared(self, batches: Iterable[DesignBatch]) -> Iterator[DesignBatch]:
        for batch in batches:
            designs = with_installed(batch.valid, self.all_parts, self._elsewhere)
            for doubt, warning in islice(doubts_about_installed(designs), _DOUBTS_TOLD):
                if doubt not in self._told and len(self._told) < _DOUBTS_TOLD:
                    self._told.add(doubt)
                    self._warn(warning)
            yield batch._replace(
                valid=designs.assign(**{RANKS_BY_COST: True}) if self.scope.rank is Rank.cost else designs
            )

    def product_family(self, batches: Iterable[DesignBatch]) -> tuple[DesignBatch, ProductFamily]:
        whole = next(self.prepared([as_one(batches)]))
        return whole, product_family(whole.valid, self.parts)

    def candidates(self, batches: Iterable[DesignBatch]) -> Candidates:
        if not self.scope.max_parts:
            return Candidates(self.prepared(batches), self.parts)
        whole, family = self.product_family(batches)
        designs, parts = family.narrowed(self.scope.max_parts)
        return Candidates([whole._replace(valid=designs)], parts, family)

    def slices_to_rank(self, batches: Iterable[DesignBatch]) -> Iterator[tuple[DesignBatch, Mapping[str, Part]]]:
        batches, parts, _ = self.candidates(batches)
        return ((batch, parts) for batch in in_slices(batches, parts, RANKING_ROWS))

    def check(self, batches: Iterable[DesignBatch]) -> Iterator[tuple[pd.DataFrame, DesignBatch]]:
        """The results of some of the designs at a time."""
        check, top = (check_installed, 1) if self.scope.installed else (check_batch, None)
        return ((check(batch, self.parts), batch) for batch in in_slices(self.prepared(batches), self.parts, top=top))

    def bill(self, candidates: Candidates) -> pd.DataFrame:
        batches = in_slices(candidates.batches, candidates.parts, top=1)
        return summed_bill(
            line for batch in batches for line in bill_of(batch, candidates.parts, not self.scope.max_parts)
        )

    def capacity(self, batches: Iterable[DesignBatch], column: DesignColumn) -> pd.DataFrame:
        """Of each design with each carriage that the scope names, or else with its own."""
        whole, rows = next(self.prepared([as_one(batches)])), list[Mapping[Any, Any]]()
        lots = self._with_each(whole) if self.scope.carriages.parts else by_own_carriage(whole, self.parts)
        for (designs, unchecked), parts in lots:
            rows += capacities(designs, column, parts, checker_for(parts, Wording.FULL))
            rows += unchecked.assign(design_row=unchecked.index, column=column.name, outcome="not checked").to_dict(
                "records"
            )
        found = pd.DataFrame(rows, columns=list(CAPACITIES.columns), dtype=object).astype({"design_row": int})
        return CAPACITIES.validate(found.sort_values("design_row", kind="stable", ignore_index=True))

    def _with_each(self, batch: DesignBatch) -> Iterator[tuple[DesignBatch, Mapping[str, Part]]]:
        for carriage in carriages_in(self.parts):
            yield batch, with_only(self.parts, [carriage])
            batch = batch._replace(invalid=batch.invalid.iloc[:0])
