"""The search of an upright page for tables, from the strongest evidence to the weakest."""

from __future__ import annotations

from collections.abc import Sequence

from extractors.model import Box, Table
from extractors.tables.finding.aligned import find_runs
from extractors.tables.finding.beyond_grid import join_sections, with_headings, with_row_names
from extractors.tables.finding.page_strips import prose_columns, rows_go_on, ruled_strips
from extractors.tables.finding.ruled import find_meshes, grid_regions
from extractors.tables.finding.side_by_side import split_side_by_side
from extractors.tables.geometry import centre, holds_centre, union, width, x_overlap, y_overlap
from extractors.tables.page import Page
from extractors.tables.phrases import Line, Phrase, find_lines, find_phrases
from extractors.tables.region import Region
from extractors.tables.rulings import find_rules
from extractors.tables.settings import Settings
from extractors.tables.structure.table import build_table


class Search:
    def __init__(self, page: Page, settings: Settings) -> None:
        self.page = page
        self.settings = settings
        self.rules = find_rules(page, settings)
        #: The phrases that no table has taken.
        self.free = find_phrases(page.words, self.rules, settings)
        self.found: list[tuple[Region, Table]] = []

    def run(self) -> None:
        for mesh in join_sections(find_meshes(self.rules, self.settings), self.free, self.rules, self.settings):
            for grid in list(grid_regions(mesh, self.free, self.settings)):
                named = with_row_names(grid, self.free, self.rules, self.settings)
                whole = with_headings(named, self.free, self.rules, self.settings)
                if not self._try(whole) and whole is not grid:
                    self._try(grid)
        paragraphs = prose_columns([phrase for phrase in self.free if not phrase.turn], self.settings)
        for strip in ruled_strips(self.rules, self.settings):
            self._search_strip(strip, paragraphs)
        self._search_unruled(paragraphs)

    def _search_unruled(self, paragraphs: list[list[Phrase]]) -> None:
        prose = {phrase for paragraph in paragraphs for phrase in paragraph}
        blocks = [union(phrase.box for phrase in paragraph) for paragraph in paragraphs]
        for run in self._runs([phrase for phrase in self.free if not phrase.turn and phrase not in prose]):
            box = union(line.box for line in run)
            # Headings and short paragraphs stand in the same column of the page as the long ones.
            near = [block for block in blocks if y_overlap(block, box) > -3 * run[0].size and x_overlap(block, box) > 0]
            beside = [block for block in near if y_overlap(block, box) > 0 or _is_side_column(block, run)]
            rest = [p for line in run for p in line.phrases if all(x_overlap(p.box, block) <= 0 for block in beside)]
            for part in self._runs(rest) if beside else [run]:
                self._try_each_side(self._region(part, union(line.box for line in part)))

    def _try_each_side(self, region: Region) -> None:
        if (sides := split_side_by_side(region)) is None:
            self._try(region)
        for run in (run for side in sides or () for run in self._runs(side)):
            self._try_each_side(self._region(run, union(line.box for line in run)))

    def _search_strip(self, strip: list[Box], paragraphs: list[list[Phrase]]) -> None:
        extent = union(strip)
        if all(any(holds_centre(region.box, rule) for region, _ in self.found) for rule in strip[1:-1] or strip):
            return
        # Between the rules, a paragraph may be a cell.
        prose = {p for lines in paragraphs if y_overlap(union(p.box for p in lines), extent) < 0 for p in lines}
        inside = [p for p in self.free if not p.turn and x_overlap(p.box, extent) > 0 and p not in prose]
        for run in self._runs(inside):
            box, size = union(line.box for line in run), run[0].size
            near = [rule for rule in strip if box.top - 2 * size < rule.top < box.bottom + 2 * size]
            if not near or box.x0 < extent.x0 - size or box.x1 > extent.x1 + size or width(box) < 0.4 * width(extent):
                continue
            box = union([box, extent._replace(top=box.top, bottom=box.bottom)])
            beside = [phrase for phrase in self.free if x_overlap(phrase.box, extent) <= 0]
            if not rows_go_on(box, [p for line in run for p in line.phrases], beside, self.rules, self.settings):
                self._try_each_side(self._region(run, box))

    def _runs(self, phrases: Sequence[Phrase]) -> list[list[Line]]:
        return list(find_runs(find_lines(phrases, self.settings), self.rules, self.settings))

    def _region(self, run: list[Line], box: Box) -> Region:
        """A run with the rotated headings that stand on it."""
        reach = box.top - 2 * run[0].size
        turned = [p for p in self.free if p.turn % 2 and box.x0 < centre(p.box) < box.x1]
        headings = [phrase for phrase in turned if reach < phrase.box.bottom and phrase.y < run[0].box.bottom]
        if len(headings) > 1:
            foot = max(phrase.box.bottom for phrase in headings)
            box = union([box, *(phrase.box for phrase in headings)])
            level = [p for p in self.free if not p.turn and holds_centre(box._replace(bottom=foot), p.box)]
            run = [Line(headings + level), *(line for line in run if line.y > foot)]
        return Region(box, run, self.rules.within(box, run[0].size))

    def _try(self, region: Region) -> bool:
        if len(region.lines) < 2:
            return False
        if any(min(x_overlap(region.box, r.box), y_overlap(region.box, r.box)) > 2 for r, _ in self.found):
            return False
        if table := build_table(region, self.page, self.settings):
            self.found.append((region, table))
            taken = set(region.phrases)
            self.free = [phrase for phrase in self.free if phrase not in taken]
        return table is not None


def _is_side_column(paragraph: Box, run: list[Line]) -> bool:
    """Whether the part of a run that lies under or over a paragraph is more of that prose."""
    inside = [[p for p in line.phrases if x_overlap(p.box, paragraph) > 0] for line in run]
    phrases = [phrase for line in inside for phrase in line]
    full = sum(width(phrase.box) > 0.75 * width(paragraph) for phrase in phrases)
    return all(len(line) < 2 for line in inside) and full > len(phrases) / 2
