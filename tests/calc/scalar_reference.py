"""The same checks as a plain Python loop, written from the printed formulas and sharing no code with calc.

The tests hold the array code to it, and it is the baseline for speed. It writes no reasons.
"""

from math import inf, isnan, nan
from typing import NamedTuple

from schemas.attributes import curve_speed
from schemas.units import GRAVITY

PASS, CONDITIONAL, UNKNOWN, FAIL = range(4)
VERDICTS = ("pass", "conditional", "unknown", "fail")
STATIC = ("load_down", "load_up", "load_side", "moment_roll", "moment_pitch", "moment_yaw")


class Row(NamedTuple):
    verdict: str
    load_utilisation: float
    drive_force_n: float
    bearing_load_y_n: float
    bearing_load_z_n: float
    life_km: float
    hangs_on_conflict: bool


def greatest(*values):
    return nan if any(map(isnan, values)) else max(values)


def ratio(load, rating):
    return load / rating if load else 0.0


class Case:
    """One design on one carriage. Figures that are read in doubt are not modelled."""

    def __init__(self, design, carriage, values, clamps):
        self.d, self.carriage, self.values, self.clamps = design, carriage, values, clamps
        self.own = values[carriage.part_number]
        self.level, self.utilisation = PASS, 0.0
        self.drive = self.bearing_y = self.bearing_z = self.life = nan
        inertia = design.load_n * design.acceleration_m_s2 / GRAVITY if design.acceleration_m_s2 > 0 else 0.0
        self.along = inertia + (design.load_n if design.mounting == "vertical" else 0.0)
        getattr(self, carriage.method)()
        self.limits()
        self.fit()
        self.clamp()

    def figure(self, name):
        return self.own.get(name, nan)

    def rule(self, level):
        self.level = max(self.level, level)

    def at_most(self, demand, limit, met=PASS, broken=FAIL):
        limit += 1e-12 * abs(limit)
        self.rule(met if demand <= limit else broken if demand > limit else UNKNOWN)

    def below(self, demand, limit):
        self.rule(PASS if demand < limit else FAIL if demand >= limit else UNKNOWN)
        return demand < limit

    def load(self, demand, limit, broken=FAIL):
        self.at_most(demand, limit, broken=broken)
        self.utilisation = greatest(self.utilisation, demand / limit)

    def carriage_loads(self, depth=0.0):
        d = self.d
        normal = d.load_n if d.mounting == "horizontal" else 0.0
        side = d.load_n if d.mounting == "lateral" else 0.0
        roll = normal * abs(d.load_across_mm) + side * abs(d.load_above_mm + depth)
        pitch = normal * abs(d.load_along_mm) + self.along * abs(d.load_above_mm - d.drive_above_mm)
        yaw = side * abs(d.load_along_mm) + self.along * abs(d.load_across_mm - d.drive_across_mm)
        if d.carriages_per_rail == 1:
            return normal, 0.0, side, roll / 1000, pitch / 1000, yaw / 1000
        span = d.carriage_spacing_mm
        if d.rails == 1:
            tilt = pitch / span
            return normal / 2 + tilt, max(tilt - normal / 2, 0.0), side / 2 + yaw / span, roll / 2000, 0.0, 0.0
        tilt = pitch / span / 2 + roll / d.rail_spacing_mm / 2
        return normal / 4 + tilt, max(tilt - normal / 4, 0.0), side / 4 + yaw / span / 2, 0.0, 0.0, 0.0

    def each_rating(self, loads, ratings):
        for index, (load, rating) in enumerate(zip(loads, ratings, strict=True)):
            if load or index == 0:
                self.load(self.d.safety_factor * load, rating)

    def drylin_t(self):
        d = self.d
        sz, az = d.load_across_mm, d.drive_across_mm
        if d.rails == 2:
            side = 1 if (az or sz) >= 0 else -1
            sz, az = d.rail_spacing_mm / 2 - side * sz, d.rail_spacing_mm / 2 - side * az
        has_constants = "const_Y0" in self.own
        y0 = self.own.get("const_Y0", 0.0)
        single = self.figure("const_Lx" if has_constants else "length")
        wx = d.carriage_spacing_mm if d.carriages_per_rail == 2 else single
        is_free = self.below(abs(d.load_above_mm + y0) + abs(sz), 2 * wx)
        is_free &= self.below(abs(d.drive_above_mm + y0) + abs(az), 2 * wx)
        if has_constants:
            mu = self.figure("friction_moving" if d.moving else "friction_at_rest")
            if d.carriages_per_rail == 1:
                is_free &= self.below(max(abs(d.load_above_mm), abs(sz)), 5 * self.figure("const_Zm"))
            is_free &= self.below(2 * mu * (abs(d.drive_above_mm + y0) + abs(az)) / wx, 1)
            if is_free:
                self.drylin_forces(mu, wx, d.load_above_mm + y0, sz, d.drive_above_mm + y0, az)
                self.drylin_elements()
            else:
                self.utilisation = nan
        else:
            self.rule(CONDITIONAL)
        self.each_rating(self.carriage_loads(y0), [self.figure(f"static_{name}") for name in STATIC])
        if not isnan(d.life_km):
            self.rule(UNKNOWN)

    def drylin_forces(self, mu, wx, sy, sz, ay, az):
        """sy and ay include Y0."""
        d = self.d
        fs, zw = d.load_n, d.carriages_per_rail
        k1, k3, k4 = abs(ay / wx), abs(az / wx), abs(d.load_along_mm / wx)
        if d.rails == 2:
            k6, k7 = abs(sy / d.rail_spacing_mm), abs(sz / d.rail_spacing_mm - 0.5)
        else:
            k6, k7 = abs(sy / self.figure("const_Zm")), abs(sz / self.figure("const_Zm"))
        fa = fy = fz = 0.0
        both = 1 - 2 * mu * k1 - 2 * mu * k3
        if d.mounting == "horizontal":
            fa = fs * max(mu / (1 - 2 * mu * k3), 2 * mu * k7 / (1 - 2 * mu * k3), 2 * mu * k4 / both)
            fy = 2 * fs / zw * (2 * k4 / zw + 0.5) * (k7 + 0.5) + 2 * fa * k1 / zw**2
            fz = 4 * fa * k3 / zw**2
        elif d.mounting == "lateral":
            fa = fs * max((1 + 2 * k6) * mu / (1 - 2 * mu * k1), (2 * k4 + 2 * k6) * mu / both)
            fy = fs * k6 / zw + 2 * fa * k1 / zw**2
            fz = 2 * fs / zw * (2 * k4 / zw + 0.5) + 4 * fa * k3 / zw**2
        if self.along:
            lift = self.along * max(
                (2 * mu * (sz + sy) - wx) / (2 * mu * (az + ay) - wx),
                (2 * mu * (-sz + sy) - wx) / (2 * mu * (-az + ay) - wx),
                (2 * mu * (sz - sy) - wx) / (2 * mu * (az - ay) - wx),
                (2 * mu * (sz + sy) + wx) / (2 * mu * (az + ay) + wx),
            )
            fa += lift
            fy += abs(lift * ay / wx - self.along * sy / wx) * 2 / zw**2
            fz += abs(lift * az / wx - self.along * sz / wx) * 4 / zw**2
        self.drive, self.bearing_y, self.bearing_z = fa, fy, fz

    def drylin_elements(self):
        speed, load = self.d.speed_m_s, self.d.safety_factor * max(self.bearing_y, self.bearing_z)
        self.load(load, self.figure("element_load_max"))
        if not speed > 0:
            return
        points = sorted((curve_speed(name), value) for name, value in self.own.items() if name.startswith("load_at_"))
        slower = [value for at, value in points if at <= speed]
        faster = [value for at, value in points if at >= speed]
        if slower and load > slower[-1]:
            self.load(load, slower[-1])
        elif faster:
            self.load(load, faster[0], broken=CONDITIONAL)
        else:
            self.rule(CONDITIONAL)

    def life_under(self, load):
        """The life under a load, and the rating for 100 km."""
        if "dynamic_load_100km" in self.own or "dynamic_load_50km" not in self.own:
            basis, printed, rating = 100, self.figure("dynamic_load_100km"), self.figure("dynamic_load_100km")
        else:
            basis, printed, rating = 50, self.own["dynamic_load_50km"], self.own["dynamic_load_50km"] / 1.26
        return basis * (printed / load) ** 3 if load else inf * printed, rating

    def rated_life(self, load):
        life, rating = self.life_under(load)
        if not isnan(self.d.life_km):
            self.load(self.d.life_km, life)
        return life, rating

    def acceleration(self):
        if self.d.acceleration_m_s2 > 0:
            self.at_most(self.d.acceleration_m_s2, self.figure("max_acceleration"))

    def iso14728(self):
        d, loads, main = self.d, self.carriage_loads(), self.figure("static_load_down")
        ratings = [self.own.get(f"static_{name}", main if name.startswith("load") else nan) for name in STATIC]
        down, up, *others = map(ratio, loads, ratings)
        load = d.safety_factor * main * (greatest(down, up) + sum(others))
        self.load(load, main)
        if isnan(load):
            self.each_rating(loads, ratings)
        life, rating = self.rated_life(load)
        if d.moving or not isnan(d.life_km):
            self.load(load, rating / 2, broken=CONDITIONAL if isnan(d.life_km) else UNKNOWN)
            self.life = life if load <= rating / 2 else nan
        self.bearing_y, self.bearing_z = loads[0], loads[2]
        self.unprinted(ratings)
        self.acceleration()
        if d.environment != "clean":
            self.rule(CONDITIONAL)

    def unprinted(self, ratings):
        d, main = self.d, ratings[0]
        depth = self.own.get("height", 0.0)
        loads = self.carriage_loads(depth and depth - self.values.get(self.carriage.rail, {}).get("rail_height", 0) / 2)

        def equivalent(ratings):
            down, up, *others = map(ratio, loads, ratings)
            return d.safety_factor * main * (greatest(down, up) + sum(others))

        halved = [r / 2 if f"static_{name}" not in self.own else r for name, r in zip(STATIC, ratings, strict=True)]
        if equivalent(halved) > main:
            self.rule(CONDITIONAL)
        if d.mounting == "lateral" and d.life_km > self.life_under(equivalent(ratings))[0]:
            self.rule(CONDITIONAL)

    def automotion(self):
        d = self.d
        down, _, side, roll, pitch, yaw = self.carriage_loads()
        factor = self.figure(f"operating_factor_{d.drive}")
        if d.environment == "very_dirty":
            factor = greatest(factor, self.figure("operating_factor_very_dirty"))
        rating = self.figure("dynamic_load_100km")
        moments = ratio(roll, self.figure("dynamic_moment_roll"))
        moments += ratio(pitch + yaw, self.figure("dynamic_moment_longitudinal"))
        load = d.safety_factor * factor * (down + side + rating * moments)
        limit = self.figure("max_load_ratio") * rating
        self.load(load, limit)
        life, _ = self.rated_life(load)
        self.bearing_y, self.bearing_z, self.life = down, side, life if load <= limit else nan
        self.acceleration()

    def limits(self):
        d, traits = self.d, self.carriage.traits
        if d.speed_m_s > 0:
            self.at_most(d.speed_m_s, self.figure("max_speed"))
        if not isnan(d.temperature_c):
            self.at_most(d.temperature_c, self.figure("temperature_max"))
            self.at_most(self.figure("temperature_min"), d.temperature_c)
        if "no_vertical" in traits and d.mounting == "vertical":
            self.rule(FAIL)
        if "no_dust" in traits and d.environment != "clean":
            self.rule(FAIL if d.environment == "dusty" else CONDITIONAL)

    def fit(self):
        d, length, width = self.d, self.figure("length"), self.figure("width")
        clamp = {"length": 0.0, "width": 0.0, "height": 0.0}
        if d.holding_force_n > 0 and self.clamps:
            clamps = (self.values[number] for number in self.clamps)
            clamp = max(
                clamps, key=lambda each: (each["holding_force"], -each.get("width", inf), -each.get("length", inf))
            )
        shortest = length + clamp.get("length", nan) + (0.0 if isnan(d.stroke_mm) else d.stroke_mm)
        if d.carriages_per_rail == 2:
            self.at_most(length, d.carriage_spacing_mm)
            shortest += d.carriage_spacing_mm
        if d.rails == 2:
            self.at_most(width, d.rail_spacing_mm)
        width = greatest(width, clamp.get("width", nan)) + (d.rail_spacing_mm if d.rails == 2 else 0.0)
        if not isnan(d.rail_length_mm):
            self.at_most(shortest, d.rail_length_mm)
        rail = self.values.get(self.carriage.rail, {})
        needed = shortest if isnan(d.rail_length_mm) else d.rail_length_mm
        standard = rail.get("max_length", nan)
        if not (isnan(d.rail_length_mm) and isnan(d.stroke_mm)) or needed > standard:
            if "max_length_on_request" in rail and not needed <= standard:
                self.at_most(needed, rail["max_length_on_request"], met=CONDITIONAL)
            else:
                self.at_most(needed, standard)
        for size, room in (
            (greatest(self.figure("height"), clamp.get("height", nan)), d.max_height_mm),
            (width, d.max_width_mm),
        ):
            if not isnan(room):
                self.at_most(size, room, met=CONDITIONAL if "hand_clamp" in self.carriage.traits else PASS)

    def clamp(self):
        if self.d.holding_force_n > 0:
            strongest = max((self.values[clamp]["holding_force"] for clamp in self.clamps), default=nan)
            met = CONDITIONAL if "hand_clamp" in self.carriage.traits else PASS
            self.at_most(self.d.safety_factor * self.d.holding_force_n, strongest, met=met)


def check_one_by_one(designs, parts):
    """Yield a Row for each design and carriage, in the order of `calc.check.check_designs`."""
    values = {
        number: {name: nan if figure.value is None else figure.value for name, figure in part.figures.items()}
        for number, part in parts.items()
    }
    guides = []
    for carriage in (part for part in parts.values() if part.kind == "carriage"):
        clamps = [n for n, part in parts.items() if part.kind == "clamp" and part.rail and part.rail == carriage.rail]
        rivals = [
            values | {number: values[number] | {name: rival.value}}
            for number in (carriage.part_number, carriage.rail, *clamps)
            if number in parts
            for name, figure in parts[number].figures.items()
            for rival in figure.rivals
        ]
        guides.append((carriage, clamps, rivals))
    for design in designs.itertuples():
        for carriage, clamps, rivals in guides:
            case = Case(design, carriage, values, clamps)
            hangs = any(Case(design, carriage, rival, clamps).level != case.level for rival in rivals)
            life = nan if case.life == inf else case.life
            yield Row(VERDICTS[case.level], case.utilisation, case.drive, case.bearing_y, case.bearing_z, life, hangs)
