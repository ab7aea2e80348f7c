"""RapidOCR's recognition model, run on strips of ink.

The model is opened from the wheel's own file. RapidOCR's Python code, which can download others, is never imported.
"""

from __future__ import annotations

import os
import string
from collections import defaultdict
from collections.abc import Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from extractors.ocr.ink import Pixels

MODEL = "PP-OCRv6_rec_small.onnx"
MODEL_HEIGHT, PIXELS_PER_STEP = 48, 8
#: Strips are padded to a multiple of the first and batched up to the second, in pixels of width.
WIDTH_GRAIN, BATCH_WIDTH = 16, 1024
THREADS = 2

ALPHABET = (
    string.ascii_letters
    + string.digits
    + string.punctuation
    + " ÄÖÜäöüßàáâçèéêíîñóôúåØøµΔαβΩ°±×·®™©§€£≤≥≈•●▶►→■½¼¾„“”‘’"
)
#: Other spellings of one shape. Scripts are told by their place on the line, not by the model.
SPELLINGS = {
    **dict(zip("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾", string.digits * 2 + "()", strict=True)),
    **dict(zip("–—−－（），．：μ∅", "----(),.:µØ", strict=True)),
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοⅠ士土", "ABEZHIKMNOPTYXoI±±", strict=True)),
}
#: Letters whose capital differs only in size.
CASELESS = "cosuvwxz"
#: Doubt within one of these groups is no doubt about the ink.
TWINS = ("lI|", "x×X", "0oO", "Øø", *(letter + letter.upper() for letter in "cknsuvwyz"))


class Letter(NamedTuple):
    text: str
    #: Roughly its middle, in the strip's pixels.
    x: float
    probability: float


def recognise(strips: Sequence[Pixels], stretch: float = 1.0) -> list[list[Letter]]:
    """The letters of each strip of ink, which is first widened by `stretch`."""
    scaled = [_scaled(strip, stretch) for strip in strips]
    by_width = defaultdict(list)
    for index, strip in enumerate(scaled):
        by_width[-(-strip.shape[1] // WIDTH_GRAIN) * WIDTH_GRAIN].append(index)
    readings: list[list[Letter]] = [[] for _ in strips]
    for width, indices in by_width.items():
        count = max(1, BATCH_WIDTH // width)
        for batch in (indices[start : start + count] for start in range(0, len(indices), count)):
            paper = np.ones((len(batch), 3, MODEL_HEIGHT, width), np.float32)
            for sheet, index in zip(paper, batch, strict=True):
                sheet[:, :, : scaled[index].shape[1]] -= scaled[index] / 127.5
            for index, steps in zip(batch, _model().probabilities(paper), strict=True):
                readings[index] = _decoded(steps, PIXELS_PER_STEP * strips[index].shape[1] / scaled[index].shape[1])
    return readings


def _scaled(strip: Pixels, stretch: float) -> Pixels:
    height, width = strip.shape
    size = max(WIDTH_GRAIN, round(width * stretch * MODEL_HEIGHT / height)), MODEL_HEIGHT
    return cv2.resize(strip, size, interpolation=cv2.INTER_AREA if height > MODEL_HEIGHT else cv2.INTER_CUBIC)


def _decoded(steps: NDArray[np.float32], step_width: float) -> list[Letter]:
    """A letter is a stretch of steps that agree. The last class is the blank between letters."""
    best = steps.argmax(axis=1)
    starts = np.flatnonzero(np.diff(best, prepend=-1))
    letters = []
    for start, end in zip(starts, [*starts[1:], len(best)], strict=True):
        if best[start] < len(ALPHABET):
            text = ALPHABET[best[start]]
            twins = [ALPHABET.index(twin) for twin in next((group for group in TWINS if text in group), text)]
            probability = steps[start:end, twins].sum(axis=1).max()
            letters.append(Letter(text, float(start + end) / 2 * step_width, min(1.0, float(probability))))
    return letters


class _Model:
    def __init__(self) -> None:
        # Read when the library loads.
        os.environ["ORT_DISABLE_TELEMETRY"] = "1"
        import onnxruntime

        onnxruntime.disable_telemetry_events()
        onnxruntime.set_default_logger_severity(4)
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = THREADS
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")
        self._session = onnxruntime.InferenceSession(_model_path(), options, providers=["CPUExecutionProvider"])
        characters = self._session.get_modelmeta().custom_metadata_map["character"].splitlines()
        spelled = [SPELLINGS.get(character, character) for character in (*characters, " ")]
        columns = {character: column for column, character in enumerate(ALPHABET)}
        kept = {0: len(ALPHABET)} | {index: columns[text] for index, text in enumerate(spelled, 1) if text in columns}
        self._classes = list(kept)
        self._merging = np.eye(len(ALPHABET) + 1, dtype=np.float32)[list(kept.values())]

    def probabilities(self, batch: NDArray[np.float32]) -> NDArray[np.float32]:
        """Of our alphabet and the blank. They are not scaled up again, so a foreign letter reads as an unsure one."""
        (output,) = self._session.run(None, {"x": batch})
        merged: NDArray[np.float32] = output[:, :, self._classes] @ self._merging
        return merged


def _model_path() -> Path:
    package = find_spec("rapidocr")
    path = Path(package.origin or "" if package else "").parent / "models" / MODEL
    if not path.is_file():
        raise ImportError(f"the installed rapidocr has no {MODEL}: install the version that the ocr extra names")
    return path


_model = cache(_Model)
