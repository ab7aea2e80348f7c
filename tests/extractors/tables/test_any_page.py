"""Whatever a page holds, the finder keeps every word once and lays no cell over another."""

import random
from collections import Counter

import pytest

from extractors.model import Box, Table
from extractors.tables.finder import find_blocks
from extractors.tables.page import Page, Shade, Word

TEXTS = ["12", "340", "0.5", "(7)", "±1", "M4", "-", "Part", "Load", "min.", "of", "Table", "1.", "•", "RG-15", "Note:"]


def scattered_page(seed):
    dice = random.Random(seed)
    density, disorder = dice.choice([0.3, 0.7, 0.95]), dice.choice([0, 0.1, 0.4])
    words = []
    for x, y in (
        (x, y) for x in range(40, 40 * dice.randint(3, 9), 40) for y in range(14, 14 * dice.randint(3, 14), 14)
    ):
        if dice.random() < density:
            shifted = dice.random() < disorder
            x, y = x + shifted * dice.choice([-20, 0, 12]), y + shifted * dice.choice([0, 4, 7])
            length = dice.choice([10, 20, 20, 50] if shifted else [10, 20])
            turn = dice.randrange(4) if shifted and dice.random() < 0.2 else 0
            words.append(Word(dice.choice(TEXTS), Box(x, y, x + length, y + 8), turn, dice.random() < 0.2))
    ruled = dice.choice([0, 0.5, 0.9]), dice.choice([0, 0.5, 0.9])
    corners = [(x, y) for x in range(35, 330, 40) for y in range(11, 190, 14)]
    rulings = [Box(x, y, x + 40, y) for x, y in corners if dice.random() < ruled[0]]
    rulings += [Box(x, y, x, y + 14) for x, y in corners if dice.random() < ruled[1]]
    shades = [Shade(Box(35, y, 355, y + 14), dice.randrange(2)) for y in range(11, 190, 14) if dice.random() < 0.1]
    return Page(1, 595, 842, tuple(words), tuple(rulings), tuple(shades))


def characters(texts):
    return Counter(character for text in texts for character in text if character not in " ;")


@pytest.mark.parametrize("seeds", [range(start, start + 100) for start in range(0, 300, 100)])
def test_no_word_is_lost_or_doubled_and_no_cells_overlap(seeds):
    for page in map(scattered_page, seeds):
        found = []
        for block in find_blocks(page):
            found += [cell.text for cell in block.cells] if isinstance(block, Table) else [block.text]
            if isinstance(block, Table):
                area = sum(cell.row_span * cell.col_span for cell in block.cells)
                assert area == sum(cell is not None for row in block.grid for cell in row)
                assert all(cell.row_span and cell.col_span for cell in block.cells)
        assert characters(found) == characters(word.text for word in page.words)
