"""The sample catalogs, set again in a style that a seed chooses."""

import random
from dataclasses import replace

from examples.typeset.figures import SAMPLES
from examples.typeset.pages import Look, typeset


def restyled(seed, folder):
    """The sample's name, the new edition's file, and how it is set."""
    dice = random.Random(seed)
    name = dice.choice([*SAMPLES, *list(SAMPLES)[:2]])
    figures = dice.choice(["LEFT", "CENTER", "RIGHT"])
    headings = dice.choice([figures, figures, "CENTER"])
    look = Look(
        font=dice.choice(["Helvetica", "Times-Roman", "Courier"]),
        size=dice.choice([6, 7, 8]),
        padding=dice.choice([2, 3, 4, 7]),
        row_padding=dice.choice([1, 3, 5]),
        figures=figures,
        headings=headings,
        groups=dice.choice(["CENTER", "LEFT" if headings == "LEFT" else "CENTER"]),
        has_bold_header=dice.random() < 0.7,
        fills_the_page=dice.random() < 0.4,
    )
    style = dice.choice(["ruled", "lines", "booktabs", "zebra", "borderless"])
    catalog = replace(SAMPLES[name](), style=style, look=look, page_size=(dice.choice([842, 950]), 842))
    return name, typeset(catalog, folder / f"edition-{seed}.pdf"), (style, look)
