"""The report as one HTML file that needs no network."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from markupsafe import Markup

from calc.bulk.batches import selections_from, shortlists_from
from calc.bulk.best_results import ranking_of
from calc.bulk.results import check_designs
from calc.model.findings import Misfit
from calc.selection.installed import lots_under
from calc.selection.ranking import Ranker, ranked
from calc.selection.remedies import needs_remedy
from reports import bills
from reports.feasibility.details import design_sections
from reports.feasibility.inputs import Setting, Spread
from reports.feasibility.tally import Tally
from reports.footnotes import with_footnotes
from reports.pages import packed, template
from reports.results_text import by_design, plain_dicts
from reports.rows import as_json
from reports.sizing_figures import cost_column, percent, sizing_figures, whole_percents
from schemas.designs import DesignBatch
from schemas.parts import Part, kind_of_guide
from schemas.progress import Progress
from schemas.results import VERDICTS

#: With more designs than this the page gives the totals and the first few, and the rest goes into a Parquet file.
FULL_UP_TO, LISTED_IN_SUMMARY = 10_000, 500
#: A page with many carriages holds fewer designs.
MOST_RESULTS = 2_500_000
#: With more than this, a design's section is packed, and unpacked when it is opened.
INLINE_UP_TO = 100
#: Each share of the designs takes its own passes through the checks.
_FEWEST_IN_A_SHARE, _MOST_IN_A_SHARE = 150, 800
#: A browser unpacks so many sections to open one.
_IN_A_PACK = 200
_LAYOUT = ["rails", "carriages_per_rail", "mounting"]
_NO_NUMBER = 65_535
#: The matrix needs no finer order than it has room for columns.
_RANKS_KEPT = 31


def write_html(
    batch: DesignBatch,
    setting: Setting,
    path: Path,
    tally: Tally,
    progress: Progress,
    spread: Spread,
    full_data: Path | None = None,
) -> None:
    """It adds to the tally, unless the batch is only the start of a file whose results are in `full_data`."""
    lots = lots_under(setting.scope, batch, setting.parts)
    # Where each design has a carriage of its own, the first lot is empty, and so is the matrix.
    first, parts = lots[0]
    results = check_designs(first.valid, parts, is_valid=True)
    ranking = ranked(results, first.valid, parts)
    shares = list(_shares(ranking.drop(columns="reason"), first, parts))
    shares += [_Share(ranking_of(own.valid, its_parts), own.invalid, its_parts) for own, its_parts in lots[1:]]
    content = _content(batch, shares, setting, progress, spread)
    if not full_data:
        choices = pd.DataFrame(content["choices"], columns=["rank", "verdict", "part_number", "installed_verdict"])
        tally.add(Tally.of(batch, choices[choices["rank"].notna()], choices["installed_verdict"]))
    content["matrix"] = _matrix(results, ranking, first, replace(setting, parts=parts))
    page = template("report.html").render(setting=setting, tally=tally, full_data=full_data, bills=bills, **content)
    path.write_text(page, encoding="utf-8")


class _Share(NamedTuple):
    """Some designs, to be written together."""

    ranking: pd.DataFrame
    invalid: pd.DataFrame
    #: Where they are not those of the whole report.
    parts: Mapping[str, Part] | None = None


def _shares(ranking: pd.DataFrame, batch: DesignBatch, parts: Mapping[str, Part]) -> Iterator[_Share]:
    """Designs that are alike go together: they are traced and mended in one pass, and pack several times smaller."""
    first = ranking[ranking["rank"] == 1].join(batch.valid[_LAYOUT], on="design_row")
    # Only carriages of one maker, and of those only rolling guides, are usually checked together.
    kinds = [each if kind_of_guide(parts[each]) == "plain" else parts[each].vendor for each in first["part_number"]]
    first = first.assign(fits=~needs_remedy(first), kind=kinds)
    first = first.sort_values(["fits", "kind", *_LAYOUT, "part_number", "verdict"])
    start, to_mend = 0, int((~first["fits"]).sum())
    while start < max(len(first), 1):
        # Toward the end they shrink, so that the cores finish together. Those that need mends take the longest.
        size = to_mend - start if start < to_mend else (len(first) - start) // 2
        size = min(max(size, _FEWEST_IN_A_SHARE), _MOST_IN_A_SHARE)
        rows = first["design_row"].iloc[start : start + size]
        yield _Share(ranking[ranking["design_row"].isin(rows)], batch.invalid.iloc[: 0 if start else None])
        start += size


def _written(
    share: _Share, designs: pd.DataFrame, setting: Setting, is_packed: bool
) -> tuple[list[dict[str, Any]], list[tuple[list[int], str]]]:
    """Each design's choice; and their sections, each alone or in packs, with the numbers of their designs."""
    setting = replace(setting, parts=share.parts) if share.parts else setting
    selections = selections_from(share.ranking, DesignBatch(designs, share.invalid), setting.parts, 1)
    choices = plain_dicts(setting.units.frame(selections))
    shortlists = by_design(setting.units.frame(shortlists_from(share.ranking, designs, setting.parts)))
    sections = sorted(design_sections(choices, designs, setting, shortlists))
    if not is_packed:
        return choices, [([row], section) for row, section in sections]
    lots = (sections[at : at + _IN_A_PACK] for at in range(0, len(sections), _IN_A_PACK))
    return choices, [([row for row, _ in lot], packed(b"".join(each.encode() for _, each in lot))) for lot in lots]


def _content(
    batch: DesignBatch,
    shares: Iterable[_Share],
    setting: Setting,
    progress: Progress,
    spread: Spread,
) -> dict[str, Any]:
    count = sum(map(len, batch))
    choices: list[dict[str, Any]] = []
    written: list[tuple[list[int], str]] = []
    is_packed = count > INLINE_UP_TO
    for some, sections in spread(partial(_written, designs=batch.valid, setting=setting, is_packed=is_packed), shares):
        choices += some
        written += sections
        progress("Writing calculation sheets", len(choices), count)
    choices.sort(key=itemgetter("design_row"))
    inline = {} if is_packed else {row: Markup(section) for (row,), section in sorted(written)}
    why, notes = (
        with_footnotes(choices, with_remarks=False) if inline else ([each["decided_by"] or "" for each in choices], [])
    )
    return {
        "choices": choices,
        "inline": inline,
        "packs": [pack for _, pack in written] * is_packed,
        "pack_of": {row: at for at, (rows, _) in enumerate(written) for row in rows},
        "percent": percent,
        # The table has no room for the deflection, which each design's section gives.
        "figures": {name: texts for name, texts in sizing_figures(choices).items() if "deflection" not in name}
        | cost_column(choices),
        "shows_installed": any(choice["installed_part"] and not setting.shows_own(choice) for choice in choices),
        "why": why,
        "notes": notes,
    }


def _matrix(results: pd.DataFrame, ranking: pd.DataFrame, batch: DesignBatch, setting: Setting) -> dict[str, Any]:
    """A row of cells for each valid design."""
    per_cent = whole_percents(results["load_utilisation"].to_numpy()).clip(0, _NO_NUMBER - 1)
    ranker = Ranker(batch.valid, setting.parts)
    ranks = np.empty((len(batch.valid), len(ranker.carriages)), np.intp)
    ranks[ranker.positions(ranking)] = ranking["rank"]
    is_listed = (ranks <= (setting.top or len(ranker.carriages))).ravel()
    reasons = results["reason"].where(is_listed).cat.remove_unused_categories().cat
    names = [words for words in results["decided_by"].cat.categories if isinstance(words, Misfit)]
    misfits = results["decided_by"].cat.set_categories(names).cat.codes.to_numpy() + 1
    return {
        "parts": [[part.part_number, part.vendor] for part in ranker.carriages],
        "rows": batch.valid.index.tolist(),
        "verdictNames": VERDICTS,
        "reasonTexts": packed(as_json(list(map(setting.units.sentence, reasons.categories.tolist()))).encode()),
        "verdicts": packed(np.where(is_listed, results["verdict"].cat.codes, len(VERDICTS)).astype("u1").tobytes()),
        "percents": packed(np.nan_to_num(per_cent, nan=_NO_NUMBER).astype("<u2").tobytes()),
        "misfitNames": ["", *names],
        "misfits": packed(misfits.astype("u1").tobytes()),
        "ranks": packed(ranks.clip(max=_RANKS_KEPT).astype("u1").tobytes()),
        "reasons": packed(reasons.codes.to_numpy().astype("<u4").tobytes()),
    }
