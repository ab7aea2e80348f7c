"""What is read from one file, as extractors hand it to the warehouse."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from schemas.parts import Kind, MethodName

if TYPE_CHECKING:
    import pandas as pd

#: row: a table has it under its full number. rated: under a short form only. named: only the text names it.
Role = Literal["row", "rated", "named"]
#: Starts the evidence for a column whose meaning the user has given.
STATED = "You stated it."
NoticeKind = Literal[
    "table", "column", "row", "cell", "ambiguous", "statement", "page", "repair", "left_out", "footnote", "figures"
]

#: A figure whose printings are all below this confidence never decides a pass.
DOUBTFUL_BELOW = 0.9
#: Why a figure that was read clearly may not mean what it seems to.
#: unsure_column: it may stand under the wrong header. Another printing can make up for that.
#: out_of_step: it does not fit the trend of its table. Another printing can make up for that too.
#: qualified: a stricter figure stands beside it, and was not understood. No other printing makes up for that.
Doubt = Literal["unsure_column", "out_of_step", "qualified"]
USER_CATALOG = "user"
#: Stands for the name of a profile that no file holds.
INFERRED = "inferred"


class Share(NamedTuple):
    """Figures that a part takes from another where it has none of its own."""

    source: str
    attributes: tuple[str, ...]


@dataclass(frozen=True)
class PartEntry:
    """A part's identity, from its number and its profile."""

    part_number: str
    kind: Kind
    vendor: str
    series: str
    size: float | None = None
    method: MethodName | None = None
    rail: str | None = None
    spellings: tuple[str, ...] = ()
    #: Names under which statements about several parts reach this one.
    groups: tuple[str, ...] = ()
    shares: tuple[Share, ...] = ()
    traits: dict[str, str] = field(default_factory=dict)
    role: Role = "row"
    page: int | None = None
    line: int | None = None


class Notice(NamedTuple):
    """Something in a file that was not understood, or that was read only after a repair."""

    kind: NoticeKind
    message: str
    page: int | None = None
    line: int | None = None


class Meaning(NamedTuple):
    """What a column of a catalog with an inferred profile was taken for."""

    table_number: int
    column_number: int
    heading: str
    #: Empty where it is not read.
    attributes: list[str]
    unit: str | None
    #: Why it was taken so, or why it was left open. None for a column that nothing needs.
    evidence: str | None
    #: Its first value.
    example: str
    page: int | None = None
    #: Around its figures and its own heading.
    x0: float | None = None
    top: float | None = None
    x1: float | None = None
    bottom: float | None = None


class Excerpt(NamedTuple):
    """Some pages of a PDF, by their numbers there, as a PDF of their own."""

    pages: list[int]
    pdf: bytes


@dataclass(frozen=True)
class Extraction:
    catalog: str
    vendor: str
    #: Held to schemas.frames.OBSERVATIONS.
    observations: pd.DataFrame
    parts: tuple[PartEntry, ...]
    notices: tuple[Notice, ...] = ()
    profile: str | None = None
    language: str | None = None
    market: str | None = None
    page_count: int | None = None
    excerpt: Excerpt | None = None
    #: The year in which the file says that it was published.
    published: int | None = None
    #: As YAML, where it was inferred.
    inferred_profile: str | None = None
    meanings: tuple[Meaning, ...] = ()
    #: It was read as an earlier edition was, whose reading the user has confirmed.
    is_confirmed: bool = False


#: The source of an override that is from no file.
IN_WORKBENCH = "the workbench"


class Override(NamedTuple):
    """A user's decision on one figure."""

    part_number: str
    attribute: str
    value: float | None
    text_value: str | None
    reason: str
    source: str


def place_in(source_file: str, page: int | None, line: int | None) -> str:
    """Where something is printed.

    >>> place_in("igus.pdf", 4, None)
    'igus.pdf, page 4'
    """
    return f"{source_file}, page {page}" if page else f"{source_file}, line {line}" if line else source_file
