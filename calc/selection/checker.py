"""The ways in which a selection has designs checked again. `calc.bulk` supplies them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import pandas as pd
from numpy.typing import NDArray

from calc.loads.columns import Arrays
from calc.selection.mend_search import Trier
from schemas.parts import Part


class Checker(NamedTuple):
    #: For designs that each have a carriage: their reasons, and what is assumed.
    explain: Callable[[Arrays, Sequence[str]], tuple[NDArray[Any], NDArray[Any]]]
    #: For the same, where they are conditional: the condition that governs.
    conditions: Callable[[Arrays, Sequence[str]], NDArray[Any]]
    #: Checks changed designs against some parts.
    trier: Callable[[Mapping[str, Part]], Trier]
    #: The ranking of some designs among some parts.
    rank: Callable[[pd.DataFrame, Mapping[str, Part]], pd.DataFrame]
