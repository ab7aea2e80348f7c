"""What the HTML pages share: templates that escape everything, and data packed into the page."""

from __future__ import annotations

import base64
import gzip
from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache
from html import escape
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined, Template
from markupsafe import Markup

from reports.terminal import MARKS
from schemas.attributes import attribute
from schemas.numbers import plain
from schemas.units import unit_label, with_unit
from schemas.version import __version__

#: The highest level of gzip takes several times as long, and saves only a tenth.
_QUICK_AND_SMALL = 5


@cache
def template(name: str) -> Template:
    environment = Environment(
        loader=PackageLoader("reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"marks": MARKS, "version": __version__, "made_by": made_by, "age": edition_age}
    environment.globals["figure_text"] = figure_text
    environment.filters |= {"plain": plain, "count": "{:,}".format, "unit": unit_label}
    environment.filters |= {"cells": _cells, "definitions": _definitions}
    return environment.get_template(name)


def _cells(texts: Iterable[str]) -> Markup:
    """A loop in a template takes several times as long, and a report has hundreds of these for each design."""
    return Markup("".join([f"<td>{escape(text, False)}" for text in texts]))


def _definitions(entries: Iterable[tuple[str, str]]) -> Markup:
    """For the same reason."""
    return Markup(
        "".join([f"<div><dt>{escape(term, False)}<dd>{escape(lines, False)}</div>" for term, lines in entries])
    )


def made_by() -> str:
    return f"Made by Railbook {__version__} on {date.today()}"


def edition_age(published: int | None) -> str:
    if published is None:
        return "not printed"
    years = date.today().year - published
    return f"{published}, {years} years ago" if years > 1 else str(published)


def figure_text(spec: Mapping[str, Any]) -> str:
    """Of a row of the view `specs` or `overrides`."""
    if spec["value"] is None:
        return spec["text_value"] or "no value yet"
    return with_unit(spec["value"], attribute(spec["attribute"]).unit)


def packed(data: bytes) -> str:
    """For the page's own script to unpack."""
    return base64.b64encode(gzip.compress(data, _QUICK_AND_SMALL, mtime=0)).decode()
