"""A guide's order numbers, with the maker's codes for the preload and the accuracy that a design gets."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from schemas.classes import USUAL_ACCURACY, accuracy_for, class_codes, preload_in_words, usual_preload
from schemas.parts import Part
from schemas.spellings import classes_spelled
from schemas.wording import listed


class OrderNumbers(NamedTuple):
    """A key is empty where none is known. Lengths and counts are still to be filled in."""

    preload: str
    accuracy: str
    assembled: str
    carriage: str
    rail: str
    #: Whether the maker sells single carriages and rails in these classes.
    are_single: bool

    @property
    def classes(self) -> str:
        return f"{preload_in_words(self.preload)} and {self.accuracy} accuracy"


def _coded(part: Part, key: str, preload: str, accuracy: str, preloads: str = "preloads") -> str | None:
    """None where the part is not made in those classes. A bracket stays where its codes are not known."""
    if "[preload]" in key and (offered := part.traits.get(preloads) or part.traits.get("preloads")):
        if preload not in class_codes(offered):
            return None
        key = key.replace("[preload]", class_codes(offered)[preload])
    if "[accuracy]" in key and (offered := part.traits.get("accuracies")):
        if not (lowest := accuracy_for(accuracy, preload, offered, part.traits.get("not_combined"))):
            return None
        key = key.replace("[accuracy]", class_codes(offered)[lowest])
    return key


def _classes_asked(design: Mapping[str, Any], carriage: Part) -> tuple[str, str]:
    preload, accuracy = design["preload"], design["accuracy"]
    return (
        preload if isinstance(preload, str) else usual_preload(carriage.traits.get("preloads")),
        accuracy if isinstance(accuracy, str) else USUAL_ACCURACY,
    )


def other_classes_installed(design: Mapping[str, Any], carriage: Part) -> str | None:
    """Where the design's installed_part has the code of a class that the design does not get."""
    traits, (preload, least) = carriage.traits, _classes_asked(design, carriage)
    accuracy = accuracy_for(least, preload, traits.get("accuracies"), traits.get("not_combined")) or least
    gets, spelled = {"preload": preload, "accuracy": accuracy}, classes_spelled(design["installed_part"], traits)
    if not (columns := [column for column, name in spelled.items() if name != gets[column]]):
        return None
    has, taken = (listed([f"the {column} '{side[column]}'" for column in columns]) for side in (spelled, gets))
    return (
        f"{design['installed_part']} has {has}, but is checked and ordered with {taken}. "
        f"State the design's {listed(columns)}."
    )


def order_numbers(design: Mapping[str, Any], carriage: Part, rail: Part | None) -> OrderNumbers:
    traits, (preload, accuracy) = carriage.traits, _classes_asked(design, carriage)
    assembled = _coded(carriage, traits.get("system_key", ""), preload, accuracy) or ""
    single = _coded(carriage, traits.get("order_number", carriage.part_number), preload, accuracy, "carriage_preloads")
    of_rail = _coded(rail, rail.traits.get("rail_key", ""), preload, accuracy) if rail else ""
    if single is None or of_rail is None or "sets_only" in traits:
        return OrderNumbers(preload, accuracy, assembled, carriage.part_number, "", are_single=False)
    return OrderNumbers(preload, accuracy, assembled, single, of_rail, are_single=True)
