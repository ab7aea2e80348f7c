"""The formulas of the igus drylin T procedure, in the catalog's symbols: y is above, z across, x along.

Source of each: the steps at the end of the igus drylin T catalog, with the German edition's absolute values.
Lengths are in mm and forces in N. Where a denominator is not above zero the guide binds, and the result means nothing.
"""

from __future__ import annotations

from functools import reduce
from typing import NamedTuple

import numpy as np

from calc.model.arrays import Floats, Mask
from calc.model.trace import NO_LABEL, Label, named


class Coefficients(NamedTuple):
    k1: Floats
    k2: Floats
    k3: Floats
    k4: Floats
    k5: Floats
    k6: Floats
    k7: Floats
    #: K1 and K3 with their signs, which the vertical formulas need.
    drive_y: Floats
    drive_z: Floats
    label: Label = NO_LABEL


class Forces(NamedTuple):
    drive: Floats
    bearing_y: Floats
    bearing_z: Floats


def from_fixed_rail(across: Floats, is_fixed_positive: Mask, rail_spacing: Floats) -> Floats:
    """sz or az on two rails: from the fixed rail toward the other, which is b / 2 ∓ across.

    >>> float(from_fixed_rail(-60, True, 300))
    210.0
    """
    return np.where(is_fixed_positive, rail_spacing / 2 - across, rail_spacing / 2 + across)


def coefficients(
    *,
    sx: Floats,
    sy: Floats,
    sz: Floats,
    ay: Floats,
    az: Floats,
    wx: Floats,
    wz: Floats,
    y0: Floats,
    two_rails: Mask,
    label: Label = NO_LABEL,
) -> Coefficients:
    """The lever ratios, without unit. wx is Lx for one carriage; wz is Zm for one rail and b for two.

        K1 = |ay + Y0| / wx    K2 = (sy + Y0) / wx    K3 = |az| / wx    K4 = |sx| / wx    K5 = sz / wx
        K6 = |sy + Y0| / wz    K7 = |sz / wz|, and |sz / wz - 0.5| on two rails

    >>> k = coefficients(sx=40, sy=85, sz=-50, ay=5, az=-30, wx=200, wz=25, y0=15, two_rails=False)
    >>> [float(ratio) for ratio in k[:7]]
    [0.1, 0.5, 0.15, 0.2, -0.25, 4.0, 2.0]
    """
    drive_y = named((ay + y0) / wx, "Ky", "", "drive's lever above the bearing, with its sign")
    drive_z = named(az / wx, "Kz", "", "drive's lever across the rail, with its sign")
    return Coefficients(
        named(abs(drive_y), "K1", "", "drive's lever above the bearing"),
        label.named((sy + y0) / wx, "K2", "", "load's lever above the bearing, over the bearing length"),
        named(abs(drive_z), "K3", "", "drive's lever across the rail"),
        label.named(abs(sx) / wx, "K4", "", "load's lever along the rail"),
        label.named(sz / wx, "K5", "", "load's lever across the rail, over the bearing length"),
        label.named(abs(sy + y0) / wz, "K6", "", "load's lever above the bearing, over the bearing width"),
        label.named(
            abs(np.where(two_rails, sz / wz - 0.5, sz / wz)), "K7", "", "load's lever across, over the bearing width"
        ),
        drive_y,
        drive_z,
        label,
    )


def self_locking(mu: Floats, k: Coefficients) -> Floats:
    """The share of the drive force that its own friction takes back. At 1 the smallest denominator is zero.

        q = 2 mu (K1 + K3)

    >>> self_locking(0.25, Coefficients(1, 0, 0.5, 0, 0, 0, 0, 1, 0.5))
    0.75
    """
    return named(2 * mu * (k.k1 + k.k3), "q", "", "share of the drive force lost to its own friction")


def _largest(cases: list[Floats], label: Label, symbol: str, meaning: str) -> Floats:
    steps = [label.named(case, f"{symbol}{n}", "N", f"{meaning}, case {n}") for n, case in enumerate(cases, 1)]
    return label.named(reduce(np.maximum, steps), symbol, "N", meaning)


def horizontal(fs: Floats, mu: Floats, k: Coefficients, zw: Floats) -> Forces:
    """The forces under a load Fs that presses on the carriages, with Zw carriages on a rail.

        Fa = max(mu / (1 - 2 mu K3), 2 mu K7 / (1 - 2 mu K3), 2 mu K4 / (1 - 2 mu K3 - 2 mu K1)) Fs
        Fy = 2 Fs / Zw (2 K4 / Zw + 0.5) (K7 + 0.5) + 2 Fa K1 / Zw²
        Fz = 4 Fa K3 / Zw²

    >>> [float(force) for force in horizontal(1000, 0.2, Coefficients(0.5, 0, 0, 0, 0, 0, 0, 0.5, 0), 1)]
    [200.0, 700.0, 0.0]
    """
    two_mu = 2 * mu
    free = 1 - two_mu * k.k3
    cases = [mu / free * fs, two_mu * k.k7 / free * fs, two_mu * k.k4 / (free - two_mu * k.k1) * fs]
    fa = _largest(cases, k.label, "Fa_h", "drive force against the pressing load")
    fy = 2 * fs / zw * (2 * k.k4 / zw + 0.5) * (k.k7 + 0.5) + 2 * fa * k.k1 / (zw * zw)
    return Forces(fa, fy, 4 * fa * k.k3 / (zw * zw))


def lateral(fs: Floats, mu: Floats, k: Coefficients, zw: Floats) -> Forces:
    """The forces under a load Fs that pulls across the rail.

        Fa = max((1 + 2 K6) mu / (1 - 2 mu K1), (2 K4 + 2 K6) mu / (1 - 2 mu K1 - 2 mu K3)) Fs
        Fy = Fs K6 / Zw + 2 Fa K1 / Zw²
        Fz = 2 Fs / Zw (2 K4 / Zw + 0.5) + 4 Fa K3 / Zw²

    >>> [float(force) for force in lateral(1000, 0.2, Coefficients(0, 0, 0, 0, 0, 2, 0, 0, 0), 2)]
    [1000.0, 1000.0, 500.0]
    """
    two_mu = 2 * mu
    free = 1 - two_mu * k.k1
    cases = [(1 + 2 * k.k6) * mu / free * fs, (k.k4 + k.k6) * two_mu / (free - two_mu * k.k3) * fs]
    fa = _largest(cases, k.label, "Fa_l", "drive force against the load across the rail")
    fy = fs * k.k6 / zw + 2 * fa * k.k1 / (zw * zw)
    return Forces(fa, fy, 2 * fs / zw * (2 * k.k4 / zw + 0.5) + 4 * fa * k.k3 / (zw * zw))


def vertical(fx: Floats, mu: Floats, k: Coefficients, zw: Floats) -> Forces:
    """The forces under a load Fx along the rail: weight, inertia or both.

        Fa = max over the four signs of (1 + 2 mu (± K2 ± K5)) / (1 + 2 mu (± Ky ± Kz)) Fx
        Fy = |Fa Ky - Fx K2| 2 / Zw²
        Fz = |Fa Kz - Fx K5| 4 / Zw²

    with Ky = (ay + Y0) / wx and Kz = az / wx. The four cases are the printed ones, divided through by wx.

    >>> [float(force) for force in vertical(1000, 0.25, Coefficients(0, 1, 0, 0, 0, 0, 0, 0, 0), 2)]
    [1500.0, 500.0, 0.0]
    """
    two_mu = 2 * mu
    load_sum, load_difference = two_mu * (k.k2 + k.k5), two_mu * (k.k2 - k.k5)
    drive_sum, drive_difference = two_mu * (k.drive_y + k.drive_z), two_mu * (k.drive_y - k.drive_z)
    cases = [
        (1 - load_sum) / (1 - drive_sum) * fx,
        (1 - load_difference) / (1 - drive_difference) * fx,
        (1 + load_difference) / (1 + drive_difference) * fx,
        (1 + load_sum) / (1 + drive_sum) * fx,
    ]
    fa = _largest(cases, k.label, "Fa_v", "drive force against the load along the rail")
    return Forces(fa, abs(fa * k.drive_y - fx * k.k2) * 2 / (zw * zw), abs(fa * k.drive_z - fx * k.k5) * 4 / (zw * zw))
