"""Reasons for the rows of a table, in which a sentence that several rows share is said once, below it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

_ROWS_FOR_A_NOTE = 3


def _sentences(row: Mapping[str, Any], with_remarks: bool) -> list[str]:
    """A reason's cause, and then its remarks. A pass's cause is left out, since it only repeats the verdict."""
    if row["verdict"] == "invalid":
        return [row["reason"]]
    return list(row["reason"].values)[row["verdict"] == "pass" : None if with_remarks else 1]


def with_footnotes(rows: Sequence[Mapping[str, Any]], with_remarks: bool = True) -> tuple[list[str], list[str]]:
    """Each row's text, and the notes. A row that does not spell out its cause names the check that decided."""
    reasons = [_sentences(row, with_remarks) for row in rows]
    counts = Counter(sentence for reason in reasons for sentence in set(reason))
    shared = [sentence for reason in reasons for sentence in reason if counts[sentence] >= _ROWS_FOR_A_NOTE]
    notes = {sentence: f"[{number}]" for number, sentence in enumerate(dict.fromkeys(shared), start=1)}
    texts = []
    for row, reason in zip(rows, reasons, strict=True):
        lead = [row["decided_by"] or ""] if row["verdict"] == "pass" or reason[0] in notes else []
        own = [sentence for sentence in reason if sentence not in notes]
        marks = [notes[sentence] for sentence in reason if sentence in notes]
        texts.append(" ".join([f"{each}." if own else each for each in lead] + own + marks))
    return texts, [f"{mark} {sentence}" for sentence, mark in notes.items()]
