"""How far a scan is tilted, and the way to the level picture and back."""

from __future__ import annotations

import cv2
import numpy as np

from extractors.model import Box
from extractors.ocr.ink import Pixels, block

MOST_DEGREES = 6.0
#: Less than this is not worth the blur of turning.
LEAST_DEGREES = 0.03
MOST_POINTS = 60_000


class Levelling:
    def __init__(self, grey: Pixels) -> None:
        height, width = grey.shape
        degrees = _tilt(grey)
        sine = abs(np.sin(np.radians(degrees)))
        self._is_level = not degrees
        self._size = round(width + height * sine), round(height + width * sine)
        self._forth = cv2.getRotationMatrix2D((width / 2, height / 2), degrees, 1)
        self._forth[:, 2] += (self._size[0] - width) // 2, (self._size[1] - height) // 2
        self._back = cv2.invertAffineTransform(self._forth)

    def level(self, grey: Pixels) -> Pixels:
        if self._is_level:
            return grey
        paper = float(np.median(grey[::8, ::8]))
        return cv2.warpAffine(grey, self._forth, self._size, flags=cv2.INTER_CUBIC, borderValue=(paper,))

    def as_shown(self, box: Box) -> Box:
        """The bounds, in the tilted picture, of a box in the level one."""
        corners = np.array([(x, y, 1) for x in (box.x0, box.x1) for y in (box.top, box.bottom)]) @ self._back.T
        return Box(*corners.min(axis=0).tolist(), *corners.max(axis=0).tolist())


def _tilt(grey: Pixels) -> float:
    """The angle at which ink gathers most sharply into rows, or into columns on a sideways page."""
    strokes = cv2.morphologyEx(cv2.blur(grey, (3, 3)), cv2.MORPH_BLACKHAT, block(11, 11))
    inked = np.flatnonzero(strokes > max(40, int(strokes.max()) // 3))
    if not len(inked):
        return 0.0
    # Jitter, or the grid of pixels itself would look sharpest at no tilt.
    chance = np.random.default_rng(0)
    rows, columns = np.divmod(inked[chance.integers(len(inked), size=MOST_POINTS)], grey.shape[1])
    x, y = columns + chance.random(MOST_POINTS), rows + chance.random(MOST_POINTS)

    def sharpness(degrees: float) -> float:
        slope = np.tan(np.radians(degrees))
        profiles = (np.bincount(((at - at.min()) / 2).astype(int)) for at in (y - slope * x, x + slope * y))
        return float(sum(np.square(profile[2:] - profile[:-2]).sum() for profile in profiles))

    rough = max(np.arange(-MOST_DEGREES, MOST_DEGREES, 0.2), key=sharpness)
    fine = float(max(rough + np.arange(-0.2, 0.2, 0.02), key=sharpness))
    return fine if abs(fine) >= LEAST_DEGREES else 0.0
