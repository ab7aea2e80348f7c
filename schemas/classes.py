"""Classes of preload and accuracy, and the traits in which a profile gives a maker's codes for them."""

from __future__ import annotations

from functools import lru_cache

#: Each from the lowest.
PRELOADS = ("none", "light", "medium", "heavy")
ACCURACIES = ("normal", "high", "precision")
#: Where a design states none.
USUAL_PRELOAD, USUAL_ACCURACY = "light", "normal"
#: The traits that list codes, with their classes.
CODE_TRAITS = {"preloads": PRELOADS, "carriage_preloads": PRELOADS, "accuracies": ACCURACIES}


@lru_cache(maxsize=256)
def class_codes(trait: str | None) -> dict[str, str]:
    """The maker's code for each class that it offers. A code may be empty.

    >>> class_codes("none= light=Z medium=H")
    {'none': '', 'light': 'Z', 'medium': 'H'}
    """
    return {name: code for name, _, code in (entry.partition("=") for entry in (trait or "").split())}


def preload_in_words(name: str) -> str:
    return f"{'no' if name == 'none' else name} preload"


def usual_preload(trait: str | None) -> str:
    """The usual class, or the nearest among those that the trait `preloads` lists.

    >>> usual_preload(None), usual_preload("medium=ZA heavy=ZB")
    ('light', 'medium')
    """
    offered = [name for name in PRELOADS if name in class_codes(trait)]
    return min(
        offered, key=lambda name: abs(PRELOADS.index(name) - PRELOADS.index(USUAL_PRELOAD)), default=USUAL_PRELOAD
    )


def accuracy_for(least: str, preload: str, accuracies: str | None, not_combined: str | None) -> str | None:
    """The lowest class that is offered with that preload, and is no lower than `least`.

    >>> accuracy_for("normal", "medium", "normal=PN high=P6", "medium+normal")
    'high'
    """
    offered = (name for name in ACCURACIES[ACCURACIES.index(least) :] if name in class_codes(accuracies))
    return next((name for name in offered if f"{preload}+{name}" not in (not_combined or "").split()), None)
