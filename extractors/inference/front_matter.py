"""What a catalog's text says of itself: who made it, what it is about, how it rates, and its limits of use."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterator

from extractors.interpret.harvest import Harvest
from extractors.interpret.quantities import restates
from extractors.interpret.statements import Prose, StatementReader
from extractors.profiles.model import Statement
from extractors.vocabulary import any_of, heading_says, known, patterns_for
from extractors.vocabulary.notes import stated_travel, travels_in
from schemas.numbers import DecimalMark

_SITE = re.compile(
    r"(?:www\.|@|https?://(?:www\.)?)([a-z][a-z0-9-]{2,30})\.[a-z]{2}|\b([a-z][a-z0-9-]{3,30})\.com\b", re.IGNORECASE
)
_OWNER = re.compile(r"(?:©|\(c\)(?= ?\d{4})|copyright)(?: ©| by)? ?(?:\d{4}\W+)?([A-Z][\w&-]+)", re.IGNORECASE)
_TITLE = re.compile(r"([A-Z][\w&-]{2,}) (?:[a-z]+ ){0,3}$")


def find_maker(text: str) -> str | None:
    """Whose name the file bears. A clone's sheet may speak of the maker whose parts it replaces."""
    lines = [line for line in text.splitlines() if not heading_says(line, "equivalent")]
    own = "\n".join(lines)
    named = Counter(
        {
            maker: len(re.findall(rf"(?<![A-Za-z]){maker}(?![A-Za-z])", own, re.IGNORECASE * (len(maker) > 3)))
            for maker in known()["makers"]
        }
    )
    sites = (match[1] or match[2] for match in _SITE.finditer(text))
    owners = Counter(
        name.lower()
        for name in (*sites, *_OWNER.findall(text))
        if name.lower() not in known()["no_makers"] and name.isascii()
    )
    (maker, mentions), *_ = named.most_common()
    if owners and not (mentions and any(maker.split()[0].lower() in owner for owner in owners)):
        owner, count = owners.most_common(1)[0]
        if mentions <= 3 * count:
            printed = re.findall(rf"(?<![.\w]){re.escape(owner)}(?![.\w])", text, re.IGNORECASE)
            return next((each for each in known()["makers"] if each.lower() == owner), None) or max(
                [owner.capitalize(), *printed], key=printed.count
            )
    if mentions:
        return str(maker)
    guides, title = any_of(known()["guides"]), next(iter(lines), "")
    before = title[: found.start()] if (found := guides.search(title)) else ""
    name = _TITLE.match(before)
    is_word = name and re.fullmatch(
        r"miniature|mini|linear|profile|ball|roller|heavy|compact|wide|standard|the|precision", name[1], re.IGNORECASE
    )
    return name[1] if name and not is_word else None


def what_else(text: str, among: Collection[str] = ()) -> tuple[str, int]:
    """The other kind of product that a text speaks of most, and how often."""
    counts = {name: len(pattern.findall(text)) for name, pattern in patterns_for("other_things").items()}
    return max(((name, counts[name]) for name in among or counts), key=lambda item: item[1])


def mentions_of_guides(text: str) -> int:
    return len(any_of(known()["guides"]).findall(text))


def rating_basis(text: str) -> tuple[int, str]:
    """A rating for 100 km that is taken for 50 km gives a shorter life, so 50 km is the safe side."""
    if km := stated_travel(text):
        return km, f"the text gives ratings for {km} km of travel"
    is_both = len(travels_in(text)) > 1
    said = "speaks of both 50 km and 100 km" if is_both else "does not say for what travel the dynamic rating holds"
    return 50, f"the text {said}, so it was taken for 50 km, the safe side"


def agreed_limits(prose: Prose, about: str, mark: DecimalMark | None) -> Iterator[Statement]:
    """The limits of use that the text states with one value throughout, and not for an option or an example."""
    seen: dict[str, list[float | str]] = {}
    found = []
    for patterns in known()["limits"].values():
        statement, harvest = Statement(patterns=patterns, about=about), Harvest()
        StatementReader(prose, {}, mark, harvest).read(statement)
        if harvest.observations and not any(
            any_of(known()["not_a_limit"]).search(each.context) for each in harvest.observations
        ):
            found.append((statement, {each.attribute for each in harvest.observations}))
        for each in harvest.observations:
            seen.setdefault(each.attribute, []).append(each.text_value or each.value or 0)

    def agree(values: list[float | str]) -> bool:
        return all(
            a == values[0] or (isinstance(a, float) and isinstance(values[0], float) and restates(a, values[0]))
            for a in values
        )

    return (statement for statement, names in found if all(agree(seen[name]) for name in names))
