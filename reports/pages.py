"""What the HTML pages share: templates that escape everything, and data packed into the page."""

from __future__ import annotations

import base64
import gzip
from datetime import date
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined, Template

from reports.terminal import MARKS
from schemas.numbers import plain
from schemas.version import __version__


@cache
def template(name: str) -> Template:
    environment = Environment(
        loader=PackageLoader("reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"marks": MARKS, "version": __version__, "today": date.today, "age": edition_age}
    environment.filters |= {"plain": plain, "count": "{:,}".format}
    return environment.get_template(name)


def edition_age(published: int | None) -> str:
    if published is None:
        return "not printed"
    years = date.today().year - published
    return f"{published}, {years} years ago" if years > 1 else str(published)


def packed(data: bytes) -> str:
    """For the page's own script to unpack."""
    return base64.b64encode(gzip.compress(data, mtime=0)).decode()
