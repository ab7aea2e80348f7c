"""Railbook's messages name options and columns. On the page they name its own buttons and fields instead."""

from __future__ import annotations

import html
import re
from functools import cache

from railbook.ui.design_form import label_of
from schemas.attributes import ATTRIBUTES
from schemas.design_columns import DESIGN_COLUMNS
from schemas.loads import LOAD_COLUMNS
from schemas.moves import MOVE_COLUMNS

_PHRASES = {
    r"run `railbook confirm ([^`]*)`": r"confirm \1 under Catalogs",
    r"its row cannot be read": "it is incomplete",
    r"`railbook select` gives": "Open the design for",
    r"`railbook prices FILE` loads a price list": "Load a price list under Catalogs",
    r"Load a list with is_approved, by `railbook prices`": "Load a price list with a column Approved, under Catalogs",
    r"Refresh the catalog, or run `railbook refresh --library`": "Load the catalog again",
    r"(no warehouse here\. Run|holds no catalogs yet\.) `railbook .*": "no catalog is loaded yet",
    r"header with part_number and price": "header with Part number and Price",
    r"load_n or mass_kg": "a load or a mass",
    r"; `railbook template` writes a starter": "; Save gives a workbook to start from",
    r"; --hidden loads it": "; to load it, tick 'Also load what a workbook hides', and drop the file again",
    r"give --column ('[^']*'(, | or )?)+(,? ?with the unit that the catalog means)?": "choose its meaning in the table",
    r"\. To load it, give --profile inferred": "",
    r"\s*`railbook tables` shows all.*": "",
    r"--column and --vendor need --profile \w+ as well": "its maker and its columns cannot be stated",
    r"state one, as in '.*'": "type its unit beside it",
    r"(?:, or|; if names look wrong, save it as UTF-8, or) give --encoding": "",
    r"give it with --overrides": "click each figure under Parts to override it",
    r" ?--edition \S+ sizes with one that has it\.": "",
    r"Give --confirm if that is intended, or --add.*": "Drop the file again to see what it changes",
    r"in the Railbook clone, run: ": "whoever installed Railbook can add it with: ",
    r"^--(?:column|rank cost|approved): (.)": lambda found: found[1].upper(),
    r"\b[Nn]o installed_part is named": "No carriage is chosen",
    r"\binstalled(?:_part| carriage)\b": "chosen carriage",
    r"though the options leave that out": "though your filters leave that out",
}


@cache
def _names() -> dict[str, str]:
    columns = (*LOAD_COLUMNS.values(), *MOVE_COLUMNS.values(), *DESIGN_COLUMNS.values())
    names = {name: each.label for name, each in ATTRIBUTES.items()}
    names |= {name: label_of(each).lower() for each in columns for name in (each.name, each.stem)}
    return names | {word: word.replace("_", " ") for each in columns for word in each.words}


def in_page_words(text: str) -> str:
    for pattern, words in _PHRASES.items():
        text = re.sub(pattern, words, text)  # type: ignore[call-overload]
    # What stands in quotes is the user's or the catalog's own.
    return re.sub(
        r"(?<!\w)'[^']*'|(?<![\w./-])[a-z]+(?:_[a-z0-9]+)+(?![\w-]|\.\w)",
        lambda name: _names().get(name[0], name[0]),
        text,
    )


def with_page_words(page: str) -> str:
    """The same for the texts in a piece of HTML that a template has escaped, but for those marked translate=no."""

    def reworded(found: re.Match[str]) -> str:
        tag, text = found.groups()
        is_kept = "translate=no" in tag or not re.search("_|--|`|Railbook clone|installed carriage", text)
        return found[0] if is_kept else tag + html.escape(in_page_words(html.unescape(text)))

    return re.sub(r"(<[^<>]*>)([^<]+)", reworded, page)
