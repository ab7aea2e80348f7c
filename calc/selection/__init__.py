"""Verdicts go in, and each design's best carriages come out, with what to order or what would mend a miss."""

from calc.selection.choice import choose, select_batch

__all__ = ["choose", "select_batch"]
