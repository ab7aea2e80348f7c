"""Help for people who do not program: without the types and ranges that Typer writes in its own notation."""

from __future__ import annotations

import re
from typing import Any

from typer.core import TyperCommand

_TYPE = re.compile(r" <.*>$")
_CHOICES = re.compile(r"<(\w+(?:\|\w+)+)>$")
#: Such as `x>=1` or `0<=x<=9`, alone in its brackets or after a default. A value outside it is refused in words.
_RANGE = re.compile(r" *\[\S*x[<>]=\d+\]|; \S*x[<>]=\d+")


class PlainCommand(TyperCommand):
    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        """A required argument stands bare, since a reader might type the braces that Typer puts around it."""
        return [re.sub("[{}]", "", piece) for piece in super().collect_usage_pieces(ctx)]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        for kind, title in (("argument", "Arguments"), ("option", "Options")):
            records = (each.get_help_record(ctx) for each in self.get_params(ctx) if each.param_type_name == kind)
            if rows := [_plain(*record) for record in records if record]:
                with formatter.section(title):
                    formatter.write_dl(rows)


def _plain(name: str, meaning: str) -> tuple[str, str]:
    return _TYPE.sub("", _CHOICES.sub(r"\1", name)), _RANGE.sub("", meaning)
