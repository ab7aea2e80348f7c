"""The shape of a profile: all that Railbook knows of one vendor's series. Unknown keys are refused."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import product
from string import Formatter
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, model_validator

from schemas.attributes import attribute as known_attribute
from schemas.attributes import find_attribute
from schemas.classes import ACCURACIES, CODE_TRAITS, PRELOADS, class_codes
from schemas.parts import TRAITS, Kind, MethodName
from schemas.units import find_unit

#: `<max_speed>` in a statement's pattern stands for a number with its unit; `<max_speed?>` may lack the unit.
PLACEHOLDER = re.compile(r"(?<!\?P)(?<!\?)<([a-z][A-Za-z0-9_]*)(\??)>")


def _compiles(pattern: str) -> str:
    try:
        re.compile(pattern)
    except re.error as error:
        raise ValueError(f"'{pattern}' is not a regular expression: {error}") from None
    return pattern


def _in_vocabulary(name: str) -> str:
    if find_attribute(name) is None:
        raise ValueError(f"'{name}' is not an attribute")
    return name


def _listed(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


def template_fields(template: str) -> set[str]:
    formatter = Formatter()
    fields = [(name, spec, sign) for _, name, spec, sign in formatter.parse(template) if name is not None]
    for name, spec, sign in fields:
        try:
            format(formatter.convert_field("", sign), spec or "")
        except ValueError:
            raise ValueError(f"'{template}' formats {{{name}}} in a way that does not suit text") from None
    return {name for name, _, _ in fields}


def with_loose_spaces(pattern: str) -> str:
    """A space in a statement's pattern matches any white space, or none."""
    return pattern.replace(" ", r"\s*")


def template_pattern(template: str, fields: Mapping[str, str]) -> str:
    pieces = []
    for literal, name, _, _ in Formatter().parse(template):
        pieces += [{" ": r"\s?", "-": r"\s?-\s?"}.get(char) or re.escape(char) for char in literal]
        if name:
            group = f"(?P<{name}>{fields[name]})"
            pieces.append(f"(?P={name})" if group in pieces else group)
    return "".join(pieces)


Pattern = Annotated[str, AfterValidator(_compiles)]
AttributeName = Annotated[str, AfterValidator(_in_vocabulary)]
Words = Annotated[tuple[str, ...], BeforeValidator(_listed)]
Patterns = Annotated[tuple[Pattern, ...], BeforeValidator(_listed)]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class Market(_Strict):
    market: str
    language: str
    signs: Patterns = ()


class Sharing(_Strict):
    source: str
    attributes: tuple[AttributeName, ...]


class Family(_Strict):
    """Parts whose numbers follow one template. Every text here may use the template's fields."""

    number: str
    also: Words = ()
    kind: Kind
    series: str
    #: Where it is not the profile's.
    vendor: str | None = None
    method: MethodName | None = None
    rail: str | None = None
    groups: Words = ()
    shares: tuple[Sharing, ...] = ()
    traits: dict[str, str] = {}

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.kind == "carriage") != (self.method is not None):
            raise ValueError("a carriage needs a method, and no other kind has one")
        if unknown := set(self.traits) - set(TRAITS):
            raise ValueError(f"'{min(unknown)}' is not a trait; the traits are {', '.join(TRAITS)}")
        for trait, classes in CODE_TRAITS.items():
            if unknown := set(class_codes(self.traits.get(trait))) - set(classes):
                raise ValueError(f"'{min(unknown)}' in {trait} is not one of {', '.join(classes)}")
        if unknown := set(self.traits.get("not_combined", "").split()) - set(
            map("+".join, product(PRELOADS, ACCURACIES))
        ):
            raise ValueError(f"'{min(unknown)}' in not_combined is not a preload and an accuracy, as in medium+normal")
        fields = template_fields(self.number)
        if any(template_fields(other) != fields for other in self.also):
            raise ValueError("every spelling needs the same fields as the number")
        sources = [sharing.source for sharing in self.shares]
        for text in (self.series, self.rail or "", *self.groups, *sources, *self.traits.values()):
            if strangers := template_fields(text) - fields:
                raise ValueError(f"'{text}' uses {{{min(strangers)}}}, which the number lacks")
        return self


class ShortForm(_Strict):
    """A way in which rows name a part under a given header, such as `01-15` under `Type`."""

    header: Pattern
    form: str
    part: str


class Column(_Strict):
    attribute: Annotated[tuple[AttributeName, ...], BeforeValidator(_listed)]
    symbol: Words = ()
    words: Patterns = ()
    #: The whole heading as it is printed, and which of the columns that have it is meant.
    heading: str | None = None
    nth: int | None = None
    #: Where a cell holds several figures: which of them each attribute takes, counting from 1.
    pick: tuple[int, ...] = ()
    #: It takes the place of the unit that is printed.
    unit: str | None = None
    #: Why the column is read so. With no attribute, why it is left open.
    evidence: str | None = None
    #: The symbols on either side of it, which identify the column where its own label is lost.
    between: tuple[str, str] | None = None
    #: It applies only where the document says this.
    when: Pattern | None = None
    #: What is taken on trust in reading it so. Each use is reported.
    assumes: str | None = None
    #: It applies only in a table that also has a column with this symbol or heading.
    beside: str | None = None
    #: The figure stands in a carriage's row but belongs to its rail.
    of_rail: bool = False

    @model_validator(mode="after")
    def _has_header(self) -> Self:
        if not self.symbol and not self.words and self.heading is None:
            raise ValueError("a column needs a symbol, words or a heading")
        if self.pick and (len(self.pick) != len(self.attribute) or min(self.pick) < 1):
            raise ValueError("pick needs a position, counting from 1, for each attribute")
        for name in self.attribute if self.unit else ():
            if not find_unit(self.unit or "", known_attribute(name).unit or ""):
                raise ValueError(f"'{self.unit}' is not a unit of {name}")
        return self


class Columns(_Strict):
    """The columns of tables about one kind of part."""

    figures: Annotated[tuple[Column, ...], BeforeValidator(lambda rules: rules or ())] = ()
    dimensions: Words = ()
    ignore: Patterns = ()

    @model_validator(mode="after")
    def _dimensions_are_symbols(self) -> Self:
        for symbol in self.dimensions:
            _in_vocabulary(f"dim_{symbol}")
        plain = [symbol for rule in self.figures if not (rule.when or rule.beside) for symbol in rule.symbol]
        if twice := [symbol for symbol in plain if plain.count(symbol) > 1]:
            raise ValueError(f"two rules have the symbol {twice[0]}; tell them apart by beside or when")
        return self


class Statement(_Strict):
    patterns: Patterns
    #: A line that has one of these and gives no figure is reported.
    signs: Patterns = ()
    #: A series or a group; or else the parts of the nearest table of a kind.
    about: str | None = None
    next_table: Kind | None = None
    previous_table: Kind | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if sum(scope is not None for scope in (self.about, self.next_table, self.previous_table)) != 1:
            raise ValueError("give one of about, next_table and previous_table")
        for pattern in self.patterns:
            if not [_in_vocabulary(match[1]) for match in PLACEHOLDER.finditer(pattern)]:
                raise ValueError(f"'{pattern}' has no <attribute> to read")
            try:
                re.compile(with_loose_spaces(pattern))
            except re.error as error:
                cause = "a space stands for any white space or none, so it takes no count and suits no look-behind"
                raise ValueError(f"'{pattern}' makes no pattern ({error.msg}): {cause}") from None
        return self


class Matrix(_Strict):
    """A table of one attribute. Named groups in `row` and `column` fill the template `about`.

    A group that holds a list, as the `AN, EM` of `NH20 AN, EM` does, fills it once for each entry.
    """

    attribute: AttributeName
    caption: Pattern = ""
    row: Pattern
    column: Pattern
    about: str

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        rows, columns = (set(re.compile(pattern).groupindex) for pattern in (self.row, self.column))
        if rows & columns or template_fields(self.about) - rows - columns:
            raise ValueError("each field of about must be a named group of either row or column")
        return self


class Profile(_Strict):
    name: str
    vendor: str
    series: str
    recognise: Patterns
    #: Railbook wrote it. Its rows are then found by their shape, and its parts pass no design until it is confirmed.
    inferred: bool = False
    #: In an inferred profile, the headings of columns that name parts though nothing shows it.
    part_headings: tuple[str, ...] = ()
    markets: tuple[Market, ...] = ()
    #: The unit of lengths where a table, its caption and its other columns name none.
    lengths_in: str | None = None
    fields: dict[str, Pattern] = {}
    parts: tuple[Family, ...]
    short_forms: tuple[ShortForm, ...] = ()
    #: Words in headers that say nothing of a column's meaning.
    header_noise: Patterns = ()
    columns: dict[Literal["carriage", "rail", "clamp"], Columns]
    #: `3,960 (3,500)` gives the standard part's figure, and then a variant's that is not read.
    brackets_hold_variants: bool = False
    matrices: tuple[Matrix, ...] = ()
    statements: tuple[Statement, ...] = ()
    #: Tables that hold nothing for Railbook, by their caption or first rows.
    skip_tables: Patterns = ()

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for template in [family.number for family in self.parts] + [short.form for short in self.short_forms]:
            if undefined := template_fields(template) - set(self.fields):
                raise ValueError(f"'{template}' uses {{{min(undefined)}}}, which is not under fields")
            try:
                re.compile(template_pattern(template, self.fields))
            except re.error as error:
                cause = "a field is named by letters, digits and _, stands once in a template, and sets no flags"
                raise ValueError(f"'{template}' makes no pattern ({error.msg}): {cause}") from None
        for short in self.short_forms:
            if template_fields(short.part) - template_fields(short.form):
                raise ValueError(f"'{short.part}' uses a field that '{short.form}' lacks")
        if self.lengths_in and not find_unit(self.lengths_in, "mm"):
            raise ValueError(f"lengths_in: '{self.lengths_in}' is not a unit of length")
        return self
