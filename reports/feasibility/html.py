"""The report as one HTML file that needs no network."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from itertools import chain
from pathlib import Path
from typing import Any, get_args

import numpy as np
import pandas as pd
from markupsafe import Markup

from calc.check import check_designs
from calc.selection import choose
from calc.selection.ranking import ranked
from reports.feasibility.data_files import write_data
from reports.feasibility.details import design_section
from reports.feasibility.outcomes import Outcome, Setting, Tally
from reports.footnotes import with_footnotes
from reports.output_files import replacing
from reports.pages import packed, template
from reports.results_text import plain_dicts
from reports.rows import as_json
from reports.sizing_figures import percent, sizing_figures, whole_percents
from schemas.designs import DesignBatch
from schemas.progress import Progress
from schemas.results import VERDICTS, Misfit

#: With more designs than this the page gives the totals and the first few, and the rest goes into a Parquet file.
FULL_UP_TO, LISTED_IN_SUMMARY = 10_000, 500
#: With more than this, a design's section is packed, and unpacked when it is opened.
INLINE_UP_TO = 100
_SECTIONS_PER_PACK = 200
_NO_NUMBER = 65_535
_RESULT_KEY = ["design_row", "part_number"]
#: The matrix needs no finer order than it has room for columns.
_RANKS_KEPT = 31


def write_html(
    outcomes: Iterable[Outcome],
    setting: Setting,
    tally: Tally,
    path: Path,
    named: Path,
    progress: Progress,
) -> None:
    """`named` is the name that `path` will have."""
    remaining, kept = iter(outcomes), []
    while tally.designs <= FULL_UP_TO and (outcome := next(remaining, None)):
        kept.append(outcome)
    full_data = named.with_suffix(".results.parquet") if tally.designs > FULL_UP_TO else None
    batch = DesignBatch(*(pd.concat(frames) for frames in zip(*(each.batch for each in kept), strict=True)))
    with ExitStack() as stack:
        if full_data:
            write_data(chain(kept, remaining), setting, stack.enter_context(replacing(full_data)))
            batch = DesignBatch(*(frame.loc[:LISTED_IN_SUMMARY] for frame in batch))
        page = template("report.html").render(
            setting=setting, tally=tally, full_data=full_data, **_content(batch, setting, progress)
        )
        path.write_text(page, encoding="utf-8")


def _content(batch: DesignBatch, setting: Setting, progress: Progress) -> dict[str, Any]:
    # Checked again for the short reasons, which the matrix can share among its cells.
    results = check_designs(batch.valid, setting.parts)
    ranking = ranked(results, batch.valid, setting.parts)
    choices = plain_dicts(setting.units.frame(choose(ranking, batch, setting.parts, 1)))

    def sections(some: list[dict[str, Any]], done: int) -> Iterator[tuple[int, str]]:
        for count, choice in enumerate(some, start=done):
            progress("Writing calculation sheets", count, len(choices))
            yield choice["design_row"], design_section(choice, batch.valid, setting)

    inline: dict[int, Markup] = {}
    packs: list[str] = []
    if len(choices) <= INLINE_UP_TO:
        inline = {row: Markup(section) for row, section in sections(choices, 0)}
    else:
        # Sections that are alike pack several times smaller side by side.
        kinds = (
            batch.valid["mounting"].astype(str) + (batch.valid["rails"] + batch.valid["carriages_per_rail"]).astype(str)
        ).to_dict()
        alike = sorted(
            choices, key=lambda each: (each["part_number"] or "", kinds.get(each["design_row"], ""), each["verdict"])
        )
        for start in range(0, len(alike), _SECTIONS_PER_PACK):
            some = alike[start : start + _SECTIONS_PER_PACK]
            for choice in some:
                choice["pack"] = len(packs)
            packs.append(packed(as_json(dict(sections(some, start))).encode()))
    why, notes = (
        with_footnotes(choices, with_remarks=False) if inline else ([each["decided_by"] or "" for each in choices], [])
    )
    return {
        "choices": choices,
        "inline": inline,
        "packs": packs,
        "matrix": _matrix(results, ranking, batch, setting),
        "percent": percent,
        "figures": sizing_figures(choices),
        "why": why,
        "notes": notes,
    }


def _matrix(results: pd.DataFrame, ranking: pd.DataFrame, batch: DesignBatch, setting: Setting) -> dict[str, Any]:
    """A row of cells for each valid design."""
    per_cent = whole_percents(results["load_utilisation"].to_numpy()).clip(0, _NO_NUMBER - 1)
    reasons, ranks = (
        results["reason"].cat,
        results[_RESULT_KEY].merge(ranking[[*_RESULT_KEY, "rank"]], how="left")["rank"],
    )
    misfits = pd.Index(get_args(Misfit)).get_indexer(pd.Index(results["decided_by"].astype(object))) + 1
    return {
        "parts": [[part.part_number, part.vendor] for part in setting.parts.values() if part.kind == "carriage"],
        "rows": batch.valid.index.tolist(),
        "verdictNames": VERDICTS,
        "reasonTexts": packed(as_json([setting.units.sentence(text) for text in reasons.categories]).encode()),
        "verdicts": packed(results["verdict"].cat.codes.to_numpy(dtype="u1").tobytes()),
        "percents": packed(np.nan_to_num(per_cent, nan=_NO_NUMBER).astype("<u2").tobytes()),
        "misfitNames": ["", *get_args(Misfit)],
        "misfits": packed(misfits.astype("u1").tobytes()),
        "ranks": packed(ranks.clip(upper=_RANKS_KEPT).to_numpy(dtype="u1").tobytes()),
        "reasons": packed(reasons.codes.to_numpy(dtype="<u4").tobytes()),
    }
