"""RapidOCR's recognition model, run on strips of ink.

The model is opened from the wheel's own file. RapidOCR's Python code, which can download others, is never imported.
"""

from __future__ import annotations

import os
import re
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
    + " ÄÖÜäöüßàáâçèéêíîñóôúåØøµΔαβθφΦΩ°±×·®™©§€£≤≥≈•●▶►→■½¼¾„“”‘’"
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


_EAST_ASIAN = re.compile("[\u3041-\u30ff\u4e00-\u9fff]")


class Letter(NamedTuple):
    text: str
    #: Roughly its middle, in the strip's pixels.
    x: float
    probability: float


def is_east_asian(text: str) -> bool:
    return bool(_EAST_ASIAN.search(text))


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
            for index, steps, signs in zip(batch, *_model().probabilities(paper), strict=True):
                step_width = PIXELS_PER_STEP * strips[index].shape[1] / scaled[index].shape[1]
                readings[index] = _decoded(steps, signs, step_width)
    return readings


def _scaled(strip: Pixels, stretch: float) -> Pixels:
    height, width = strip.shape
    size = max(WIDTH_GRAIN, round(width * stretch * MODEL_HEIGHT / height)), MODEL_HEIGHT
    return cv2.resize(strip, size, interpolation=cv2.INTER_AREA if height > MODEL_HEIGHT else cv2.INTER_CUBIC)


def _decoded(steps: NDArray[np.float32], signs: NDArray[np.str_], step_width: float) -> list[Letter]:
    """A letter is a stretch of steps that agree. After the alphabet come the blank, and the step's own sign."""
    best = steps.argmax(axis=1)
    changes = np.diff(best, prepend=-1) != 0
    changes[1:] |= (best[1:] > len(ALPHABET)) & (signs[1:] != signs[:-1])
    starts = np.flatnonzero(changes)
    letters = []
    for start, end in zip(starts, [*starts[1:], len(best)], strict=True):
        x = float(start + end) / 2 * step_width
        if best[start] > len(ALPHABET):
            letters.append(Letter(str(signs[start]), x, float(steps[start:end, -1].max())))
        elif best[start] < len(ALPHABET):
            text = ALPHABET[best[start]]
            twins = [ALPHABET.index(twin) for twin in next((group for group in TWINS if text in group), text)]
            probability = steps[start:end, twins].sum(axis=1).max()
            letters.append(Letter(text, x, min(1.0, float(probability))))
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
        self._signs = np.array(["", *(text if is_east_asian(text) else "" for text in spelled)])
        self._merging = np.eye(len(ALPHABET) + 1, dtype=np.float32)[list(kept.values())]

    def probabilities(self, batch: NDArray[np.float32]) -> tuple[NDArray[np.float32], NDArray[np.str_]]:
        """Of our alphabet, the blank, and the Chinese or Japanese sign that wins a step; and those signs.

        They are not scaled up again, so any other letter reads as an unsure one.
        """
        (output,) = self._session.run(None, {"x": batch})
        best = output.argmax(axis=2)
        signs = self._signs[best]
        of_sign = np.take_along_axis(output, best[..., None], axis=2) * (signs != "")[..., None]
        return np.concatenate([output[:, :, self._classes] @ self._merging, of_sign], axis=2), signs


def _model_path() -> Path:
    package = find_spec("rapidocr")
    path = Path(package.origin or "" if package else "").parent / "models" / MODEL
    if not path.is_file():
        raise ImportError(f"the installed rapidocr has no {MODEL}: install the version that the ocr extra names")
    return path


_model = cache(_Model)
