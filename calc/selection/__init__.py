"""Verdicts go in, and each design's best carriages come out, with what to order or what would mend a miss."""
