"""The order for many designs, summed. A design that is not ordered has a row of its own, with the quantity 0."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import pandas as pd

from calc.selection.order_numbers import other_classes_installed
from calc.selection.ordering import order_for
from calc.selection.ranking import FEASIBLE
from schemas.designs import IN_FAMILY, INSTALLED
from schemas.parts import Part, price_of
from schemas.results import BILLS, INSTALLED_CHECK, VERDICTS
from schemas.sentences import Sentence, joined
from schemas.wording import told_apart

Row = dict[str, Any]
#: Lines that agree in these are one.
_SAME_LINE = ("part_number", "order_number", "length_mm", "description", "supplied_with")
_KEPT = "It keeps its installed carriage, though the options leave that out."
_SEE_SELECT = "`railbook select` gives the nearest miss, and what would mend it."


def _why_not_ordered(result: Row, is_built: bool) -> str | None:
    if result["verdict"] == "invalid":
        return "its row cannot be read"
    if result["governing_check"] == INSTALLED_CHECK:
        return "its installed carriage is not known"
    if is_built:
        return f"its installed carriage, {result['part_number']}, fails" if result["verdict"] == "fail" else None
    return None if result["verdict"] in FEASIBLE else "no carriage is known to hold"


def _remarks(result: Row, design: Mapping[Any, Any], is_built: bool, offered: Mapping[str, Part]) -> dict[Any, str]:
    """What to settle before ordering, by its kind."""
    remarks: dict[Any, str] = {}
    if result["verdict"] != "pass":
        remarks[result["verdict"], result["governing_check"]] = result["reason"]
    if is_built and result["part_number"] not in offered:
        remarks[_KEPT] = _KEPT
    if is_built and (doubt := other_classes_installed(design, design[INSTALLED])):
        remarks[doubt] = doubt
    return remarks


def _lines(result: Row, design: Mapping[Any, Any], is_built: bool, offered: Mapping[str, Part]) -> Iterator[Row]:
    about = {name: result[name] for name in ("design_row", "design", "verdict")}
    if why := _why_not_ordered(result, is_built):
        reason = result["reason"] if is_built else design.get(IN_FAMILY) or _SEE_SELECT
        yield about | {"quantity": 0, "description": f"not ordered: {why}", "reason": reason}
        return
    carriage = design[INSTALLED] if is_built else offered[result["part_number"]]
    parts = offered if carriage.part_number in offered else {**offered, carriage.part_number: carriage}
    about |= {"remarks": _remarks(result, design, is_built, offered), "vendor": carriage.vendor}
    for purchase in order_for(design, carriage, parts).purchases:
        part, quantity = parts.get(purchase.part_number), purchase.quantity * int(design["quantity"])
        metres = (purchase.length_mm or float("nan")) / 1000 if part and part.kind == "rail" else 1
        own = {"quantity": quantity, "cost": quantity * metres * price_of(part)}
        listed = {"bundled_edition": part.bundled_edition, **part.offer._asdict()} if part else {}
        yield about | purchase._asdict() | listed | own


def bill_lines(designs: pd.DataFrame, new: pd.DataFrame, built: pd.DataFrame, parts: Mapping[str, Part]) -> list[Row]:
    """From one result for each design: that of its first choice if it is `new`, or else that of its own carriage."""
    by_row = designs.to_dict("index")
    results = ((each, is_built) for rows, is_built in ((new, False), (built, True)) for each in rows.to_dict("records"))
    lines = (_lines(each, by_row.get(each["design_row"], {}), is_built, parts) for each, is_built in results)  # type: ignore[arg-type]
    return [line for some in lines for line in some]


def _sum_of(lines: list[Row], names: Mapping[int, str]) -> Row:
    """Each kind of remark is given once, for the first design that has it."""
    from_worst = sorted(lines, key=lambda line: -VERDICTS.index(line["verdict"]))
    remarks: dict[Any, str] = {}
    for line in from_worst:
        for kind, remark in line["remarks"].items():
            remarks.setdefault(kind, Sentence("{}: {}", names[line["design_row"]], remark))
    quantity, cost = (sum(line[name] for line in lines) for name in ("quantity", "cost"))
    return from_worst[0] | {
        "quantity": quantity,
        "cost": round(cost, 6),
        "designs": list(dict.fromkeys(names[line["design_row"]] for line in lines)),
        "reason": joined("\n", list(remarks.values())) if remarks else None,
    }


def summed_bill(lines: Iterable[Row]) -> pd.DataFrame:
    """By vendor, with the carriages first, and then the designs that are not ordered."""
    alike: dict[tuple[Any, ...], list[Row]] = {}
    apart, lines = [], sorted(lines, key=lambda line: line["design_row"])
    names = told_apart({line["design_row"]: line["design"] for line in lines})
    for line in lines:
        if line["quantity"]:
            alike.setdefault(tuple(map(line.get, _SAME_LINE)), []).append(line)
        else:
            apart.append(line | {"designs": [names[line["design_row"]]]})
    summed = sorted(
        (_sum_of(each, names) for each in alike.values()),
        key=lambda line: (line["vendor"], bool(line["length_mm"]), line["part_number"], line["length_mm"] or 0),
    )
    return BILLS.validate(pd.DataFrame(summed + apart, columns=list(BILLS.columns), dtype=object))
