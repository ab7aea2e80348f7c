"""RapidOCR's recognition model, run on strips of ink. RapidOCR's own code can download, and is never imported."""

from __future__ import annotations

import os
import re
import string
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from extractors.ocr.ink import Pixels
from extractors.ocr.model_file import model_for_any_height

PIXELS_PER_STEP = 8
#: In pixels: the narrowest strip that the model is given, and the width of all the strips in a batch.
LEAST_WIDTH, BATCH_WIDTH = 16, 768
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


class Scale(NamedTuple):
    """In pixels: the height to which strips are scaled, and the multiple to which their width is padded."""

    height: int
    grain: int


#: The low one takes under half the time.
LOW_SCALE, FULL_SCALE = Scale(32, 8), Scale(48, 16)


class Letter(NamedTuple):
    text: str
    #: Roughly its middle, in the strip's pixels.
    x: float
    probability: float


def is_east_asian(text: str) -> bool:
    return bool(_EAST_ASIAN.search(text))


def recognise(strips: Sequence[Pixels], scale: Scale, stretch: float = 1.0) -> list[list[Letter]]:
    """The letters of each strip of ink, which is first scaled and widened by `stretch`."""
    model, scaled = _model(), [_scaled(strip, scale.height, stretch) for strip in strips]
    widths = [-(-strip.shape[1] // scale.grain) * scale.grain for strip in scaled]
    readings: list[list[Letter]] = [[] for _ in strips]

    def read_batch(batch: list[int]) -> None:
        paper = np.ones((len(batch), 3, scale.height, widths[batch[0]]), np.float32)
        for sheet, index in zip(paper, batch, strict=True):
            sheet[:, :, : scaled[index].shape[1]] -= scaled[index] / 127.5
        for index, steps in zip(batch, model.steps(paper), strict=True):
            readings[index] = _decoded(steps, PIXELS_PER_STEP * strips[index].shape[1] / scaled[index].shape[1])

    # A batch to each thread costs less than threads that share every layer of a small batch.
    with ThreadPoolExecutor(THREADS) as threads:
        list(threads.map(read_batch, _batches(widths)))
    return readings


def _batches(widths: Sequence[int]) -> Iterator[list[int]]:
    """Only strips of one width share a batch, so that a reading never depends on what else is on the page."""
    for width in sorted(set(widths), reverse=True):
        indices = [index for index, each in enumerate(widths) if each == width]
        count = max(1, BATCH_WIDTH // width)
        yield from (indices[start : start + count] for start in range(0, len(indices), count))


def _scaled(strip: Pixels, height: int, stretch: float) -> Pixels:
    size = max(LEAST_WIDTH, round(strip.shape[1] * stretch * height / strip.shape[0])), height
    return cv2.resize(strip, size, interpolation=cv2.INTER_AREA if strip.shape[0] > height else cv2.INTER_CUBIC)


class _Steps(NamedTuple):
    """What the model sees at each step along a strip."""

    #: A character of the alphabet, a Chinese or Japanese sign, or nothing.
    texts: list[str]
    probabilities: list[float]


def _decoded(steps: _Steps, step_width: float) -> list[Letter]:
    """A letter is a stretch of steps that agree."""
    texts, probabilities = steps
    starts = [at for at, text in enumerate(texts) if not at or text != texts[at - 1]]
    return [
        Letter(texts[start], (start + end) / 2 * step_width, min(1.0, max(probabilities[start:end])))
        for start, end in pairwise([*starts, len(texts)])
        if texts[start]
    ]


class _Model:
    def __init__(self) -> None:
        # ONNX Runtime reads this as it is imported.
        os.environ["ORT_DISABLE_TELEMETRY"] = "1"
        import onnxruntime

        onnxruntime.disable_telemetry_events()
        onnxruntime.set_default_logger_severity(4)
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        # A memory plan serves one shape of batch, and our shapes seldom repeat.
        options.enable_mem_pattern = False
        self._session = onnxruntime.InferenceSession(
            model_for_any_height(),
            options,
            providers=["CPUExecutionProvider"],
            # Fused, the last and largest layer is worked out strip by strip, which is slow for short ones.
            disabled_optimizers=["MatmulTransposeFusion"],
        )
        characters = self._session.get_modelmeta().custom_metadata_map["character"].splitlines()
        spelled = ["", *(SPELLINGS.get(character, character) for character in (*characters, " "))]
        self._signs = np.array([text if is_east_asian(text) else "" for text in spelled])
        known = {"", *ALPHABET}
        kept = sorted((text, index) for index, text in enumerate(spelled) if text in known)
        self._classes = np.array([index for _, index in kept])
        self._texts, self._first_spellings = np.unique([text for text, _ in kept], return_index=True)
        groups = np.array([next((group for group in TWINS if text in set(group)), text) for text in self._texts])
        self._are_twins = groups[:, None] == groups

    def steps(self, batch: NDArray[np.float32]) -> list[_Steps]:
        """Characters outside the alphabet are dropped without rescaling the rest, so a foreign one reads as unsure."""
        (output,) = self._session.run(None, {"x": batch})
        of_texts = np.add.reduceat(output.take(self._classes, axis=2), self._first_spellings, axis=2)
        best, best_of_all = of_texts.argmax(axis=2), output.argmax(axis=2)
        signs = self._signs[best_of_all]
        of_sign = np.take_along_axis(output, best_of_all[..., None], axis=2)[..., 0]
        is_sign = (signs != "") & (of_sign > of_texts.max(axis=2))
        texts = np.where(is_sign, signs, self._texts[best])
        probabilities = np.where(is_sign, of_sign, (of_texts * self._are_twins[best]).sum(axis=2))
        return list(map(_Steps, texts.tolist(), probabilities.tolist()))


_model = cache(_Model)
