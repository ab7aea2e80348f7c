"""The same checks as a plain Python loop, written from the printed formulas and sharing no code with calc.

The tests hold the array code to it, and it is the baseline for speed. It writes no reasons.
"""

from itertools import pairwise
from math import inf, isnan, nan
from typing import NamedTuple

from schemas.attributes import curve_speed
from schemas.units import GRAVITY
from tests.calc import scalar_statics as statics
from tests.calc.scalar_statics import given

PASS, CONDITIONAL, UNKNOWN, FAIL = range(4)
VERDICTS = ("pass", "conditional", "unknown", "fail")
STATIC = ("load_down", "load_up", "load_side", "moment_roll", "moment_pitch", "moment_yaw")
RELIABILITY = ((90, 1), (95, 0.64), (96, 0.55), (97, 0.47), (98, 0.37), (99, 0.25))


class Row(NamedTuple):
    verdict: str
    load_utilisation: float
    drive_force_n: float
    bearing_load_y_n: float
    bearing_load_z_n: float
    life_km: float
    life_h: float
    static_safety: float
    hangs_on_conflict: bool


def greatest(*values):
    return nan if any(map(isnan, values)) else max(values)


class Case:
    """One design on one carriage. Figures that are read in doubt are not modelled."""

    def __init__(self, design, carriage, values, clamps, rail_traits):
        self.rail_traits = rail_traits
        self.d, self.carriage, self.values, self.clamps = design, carriage, values, clamps
        self.own = values[carriage.part_number]
        self.level, self.utilisation = PASS, 0.0
        self.drive = self.bearing_y = self.bearing_z = self.life = self.safety = nan
        self.phases, self.gravity = statics.phases(design), statics.gravity(design)
        self.count = design.rails * design.carriages_per_rail
        self.is_powered = design.drive in ("ball_screw", "belt", "pneumatic")
        self.km_per_hour = 120 * design.stroke_mm * design.cycles_per_minute / 1e6
        self.life_asked = max(given(design.life_km), given(design.life_h * self.km_per_hour)) or nan
        getattr(self, carriage.method)()
        self.level_of_method = self.level
        if (
            design.speed_m_s > 0
            and design.stroke_mm > 0
            and isnan(design.acceleration_m_s2)
            and isnan(design.deceleration_m_s2)
        ):
            least = 1000 * design.speed_m_s**2 / design.stroke_mm
            if design.cycles_per_minute > 0:
                spare = 60 / design.cycles_per_minute / 2 - design.stroke_mm / 1000 / design.speed_m_s
                least = max(least, design.speed_m_s / spare) if spare > 0 else least
            hurried = design._replace(acceleration_m_s2=least)
            if Case(hurried, carriage, values, clamps, rail_traits).level_of_method == FAIL:
                self.rule(CONDITIONAL)
        self.limits()
        self.fit()
        self.clamp()

    def figure(self, name):
        return self.own.get(name, nan)

    def rule(self, level):
        self.level = max(self.level, level)

    def at_most(self, demand, limit, met=PASS, broken=FAIL, undecided=UNKNOWN):
        limit += 1e-12 * abs(limit)
        self.rule(met if demand <= limit else broken if demand > limit else undecided)

    def below(self, demand, limit):
        self.rule(PASS if demand < limit else FAIL if demand >= limit else UNKNOWN)
        return demand < limit

    def load(self, demand, limit, broken=FAIL):
        self.at_most(demand, limit, broken=broken)
        self.utilisation = greatest(self.utilisation, demand / limit if limit else inf)

    def carriage_loads(self, depth=0.0):
        """The greatest of each kind."""
        every = [each for phase in self.phases for each in statics.carriages(self.d, phase, depth)]
        pressing, *others = zip(*every, strict=True)
        return max(*pressing, 0), -min(*pressing, 0), *(max(map(abs, loads)) for loads in others)

    def each_rating(self, loads, ratings):
        for index, (load, rating) in enumerate(zip(loads, ratings, strict=True)):
            if load or index == 0:
                self.load(self.d.safety_factor * load, rating)

    def drylin_loads(self, way):
        """The masses as one, and each force: its magnitudes along, across and pressing, and its place."""
        d, further = self.d, statics.further_loads(self.d, way)
        masses = [(d.load_n, d.load_along_mm, d.load_across_mm, d.load_above_mm)]
        masses += [(load.weight_n, *load[4:7]) for load in further]
        weight = sum(mass[0] for mass in masses)
        centre = [sum(mass[0] * mass[axis] for mass in masses) / weight for axis in (1, 2, 3)]
        gx, gy, gz = self.gravity
        along = max(abs(gx - phase.acceleration / GRAVITY) for phase in self.phases if phase.way == way)
        forces = [(*map(abs, load[1:4]), *load[4:7]) for load in further if any(load[1:4])]
        return [(weight * along, weight * abs(gy), weight * abs(gz), *centre), *forces]

    def drylin_t(self):
        d, ways = self.d, [self.drylin_loads(way) for way in ("out", "back")]
        of_forces = sum(load[4] * sum(load[:3]) for loads in ways for load in loads[1:])
        side = 1 if (d.drive_across_mm or ways[0][0][4] + ways[1][0][4] or of_forces) >= 0 else -1

        def from_fixed(across):
            return d.rail_spacing_mm / 2 - side * across if d.rails == 2 else across

        has_constants, az = "const_Y0" in self.own, from_fixed(d.drive_across_mm)
        y0 = self.own.get("const_Y0", 0.0)
        single = self.figure("const_Lx" if has_constants else "length")
        wx = d.carriage_spacing_mm * (d.carriages_per_rail - 1) if d.carriages_per_rail > 1 else single
        levers = [(z, from_fixed(y)) for loads in ways for *_, y, z in loads]
        is_free = self.below(max(abs(z + y0) + abs(sz) for z, sz in levers), 2 * wx)
        is_free &= self.below(abs(d.drive_above_mm + y0) + abs(az), 2 * wx)
        if has_constants:
            mu = self.figure("friction_moving" if d.moving else "friction_at_rest")
            if d.carriages_per_rail == 1:
                is_free &= self.below(max(abs(lever) for pair in levers for lever in pair), 5 * self.figure("const_Zm"))
            is_free &= self.below(2 * mu * (abs(d.drive_above_mm + y0) + abs(az)) / wx, 1)
            if is_free:
                totals = []
                for loads in ways:
                    each = [
                        self.drylin_forces(mu, wx, *sizes, x, z + y0, from_fixed(y), d.drive_above_mm + y0, az)
                        for *sizes, x, y, z in loads
                    ]
                    totals.append(list(map(sum, zip(*each, strict=True))))
                self.drive, self.bearing_y, self.bearing_z = map(max, *totals)
                self.drylin_elements()
            else:
                self.utilisation = nan
        else:
            self.rule(CONDITIONAL)
        self.drive_force()
        self.superposed()
        self.each_rating(self.carriage_loads(y0), [self.figure(f"static_{name}") for name in STATIC])
        if "floating_carriage" not in self.carriage.traits and (self.count > 2 or d.rails == 2):
            self.rule(FAIL if self.count > 2 and "system_key" in self.carriage.traits else CONDITIONAL)
        if not isnan(self.life_asked):
            self.rule(UNKNOWN)

    def drylin_forces(self, mu, wx, along, across, pressing, sx, sy, sz, ay, az):
        """sy and ay include Y0."""
        d, zw = self.d, min(self.d.carriages_per_rail, 2)
        k1, k3, k4 = abs(ay / wx), abs(az / wx), abs(sx / wx)
        if d.rails == 2:
            k6, k7 = abs(sy / d.rail_spacing_mm), abs(sz / d.rail_spacing_mm - 0.5)
        else:
            k6, k7 = abs(sy / self.figure("const_Zm")), abs(sz / self.figure("const_Zm"))
        both = 1 - 2 * mu * k1 - 2 * mu * k3
        flat = pressing * max(mu / (1 - 2 * mu * k3), 2 * mu * k7 / (1 - 2 * mu * k3), 2 * mu * k4 / both)
        wall = across * max((1 + 2 * k6) * mu / (1 - 2 * mu * k1), (2 * k4 + 2 * k6) * mu / both)
        lift = along * max(
            (2 * mu * (sz + sy) - wx) / (2 * mu * (az + ay) - wx),
            (2 * mu * (-sz + sy) - wx) / (2 * mu * (-az + ay) - wx),
            (2 * mu * (sz - sy) - wx) / (2 * mu * (az - ay) - wx),
            (2 * mu * (sz + sy) + wx) / (2 * mu * (az + ay) + wx),
        )
        fy = 2 * pressing / zw * (2 * k4 / zw + 0.5) * (k7 + 0.5) + across * k6 / zw + 2 * (flat + wall) * k1 / zw**2
        fz = 2 * across / zw * (2 * k4 / zw + 0.5) + 4 * (flat + wall) * k3 / zw**2
        fy += abs(lift * ay / wx - along * sy / wx) * 2 / zw**2
        fz += abs(lift * az / wx - along * sz / wx) * 4 / zw**2
        return flat + wall + lift, fy, fz

    def superposed(self):
        d, forces = self.d, [load[1:4] for load in getattr(self.d, "further_loads", ())]
        is_printed = self.gravity[2] <= 0 and sum(map(bool, self.gravity)) == 1 and not any(map(any, forces))
        if not is_printed or (d.rails, d.carriages_per_rail) not in ((1, 1), (1, 2), (2, 2)):
            self.rule(CONDITIONAL)

    def drive_force(self, seals=0):
        d = self.d
        if not isnan(d.max_drive_force_n):
            self.at_most(self.drive, d.max_drive_force_n)
            self.at_most(self.drive + seals * self.count * d.moving, d.max_drive_force_n, broken=CONDITIONAL)
        elif d.moving and d.drive == "manual":
            push = (
                max(abs(statics.resultant(d, phase)[0]) for phase in self.phases) if isnan(self.drive) else self.drive
            )
            if push > 150:
                self.rule(FAIL if push > 1000 else CONDITIONAL)

    def drylin_elements(self):
        speed, load = self.d.speed_m_s, self.d.safety_factor * max(self.bearing_y, self.bearing_z)
        self.load(load, self.figure("element_load_max"))
        if not speed > 0:
            self.rule(CONDITIONAL if self.d.moving and (self.is_powered or self.d.cycles_per_minute > 0) else PASS)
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

    def dynamic(self):
        """The basis, the printed rating, the rating for 100 km and the exponent."""
        element = self.carriage.figures.get("rolling_element")
        exponent, factor = (10 / 3, 1.23) if element and element.text == "roller" else (3, 1.26)
        if "dynamic_load_100km" in self.own or "dynamic_load_50km" not in self.own:
            return 100, self.figure("dynamic_load_100km"), self.figure("dynamic_load_100km"), exponent
        return 50, self.own["dynamic_load_50km"], self.own["dynamic_load_50km"] / factor, exponent

    def life_under(self, load):
        basis, printed, _, exponent = self.dynamic()
        percent = self.d.reliability_percent
        (low, at_low), (high, at_high) = next(pair for pair in pairwise(RELIABILITY) if percent <= pair[1][0])
        reliability = at_low + (at_high - at_low) * (percent - low) / (high - low)
        return reliability * basis * (printed / load) ** exponent if load else inf * printed

    def peak_and_mean(self, by_phase):
        peak, exponent = greatest(*(load for loads in by_phase for load in loads)), self.dynamic()[3]
        distances = [phase.distance for phase in self.phases]
        if None in distances or isnan(peak):
            return peak, peak
        wear = (
            sum(s * load**exponent for s, load in zip(distances, each, strict=True))
            for each in zip(*by_phase, strict=True)
        )
        return peak, (max(wear) / sum(distances)) ** (1 / exponent)

    def equivalents(self, ratings, depth=0.0, spacings=None, contact=1.0):
        def equivalent(each):
            loads = max(each.pressing, 0), max(-each.pressing, 0), abs(each.side), *each[2:]
            return (
                nan
                if isnan(each.pressing)
                else (
                    loads[0]
                    + sum(
                        load * (1 if rating is None else ratings[0] / rating)
                        for load, rating in zip(loads[1:], ratings[1:], strict=True)
                        if load
                    )
                )
                / contact
            )

        return [list(map(equivalent, statics.carriages(self.d, phase, depth, spacings))) for phase in self.phases]

    def rolling_outputs(self, by_phase):
        d, (down, up, side, *_) = self.d, self.carriage_loads()
        self.bearing_y, self.bearing_z, forces = max(down, up), side, []
        for phase, loads in zip(self.phases, by_phase, strict=True):
            row = int(d.carriages_per_rail)
            outer = [load for at, load in enumerate(loads) if at % row in (0, row - 1)]
            friction = 0.004 * self.count * sum(outer) / len(outer) if d.moving else 0
            forces.append(abs(statics.resultant(d, phase)[0] - (friction if phase.way == "out" else -friction)))
        self.drive = greatest(*forces)
        self.drive_force(seals=12)
        if (rate := max(statics.rates(d))) > 0:
            self.limited(rate, "max_acceleration", 20)

    def is_close(self):
        return self.d.carriages_per_rail > 1 and self.d.carriage_spacing_mm < 2 * self.figure("length")

    def bears(self, axis):
        return any(statics.resultant(self.d, phase)[axis] for phase in self.phases)

    def iso_ratings(self, lifting=1, side=1):
        main = self.figure("static_load_down")
        forces = [self.own.get(f"static_load_{way}", share * main) for way, share in (("up", lifting), ("side", side))]
        return [main, *forces, *(self.figure(f"static_{name}") for name in STATIC[3:])]

    def iso_loads(self, ratings, pair=4, depth=0.0):
        if not self.is_close():
            return self.equivalents(ratings, depth)
        length = self.figure("length")
        apart, spacings = max(self.d.carriage_spacing_mm / length - 1, 0), []
        for name, force, single in (("pitch", ratings[1], ratings[4]), ("yaw", ratings[2], ratings[5])):
            touching = -greatest(-1000 * self.own.get(f"static_moment_{name}_pair", pair * single) / force, -length)
            spacings.append(touching + apart * (2 * length - touching))
        contact = {2: 0.81, 3: 0.72, 4: 0.66}[self.d.carriages_per_rail]
        return self.equivalents(ratings, depth, spacings, contact + apart * (1 - contact))

    def iso14728(self):
        d, ratings, (_, printed, rating, _) = self.d, self.iso_ratings(), self.dynamic()
        main, floor, speed = ratings[0], max(d.safety_factor, given(d.min_static_safety)), given(d.speed_m_s) or 1
        factor = given(d.load_factor, 1.2 if speed <= 0.25 else 1.5 if speed <= 1 else 2 if speed <= 2 else 3.5)

        def outcome(by_phase):
            peak, mean = self.peak_and_mean(by_phase)
            return peak, d.safety_factor * mean, self.life_under(factor * d.safety_factor * mean)

        by_phase = self.iso_loads(ratings)
        decisive = peak, mean, life = outcome(by_phase)
        if floor * peak > main or self.life_asked > life:
            decisive = outcome(self.iso_loads(ratings, pair=8))
        self.load(floor * decisive[0], main)
        if isnan(peak):
            self.each_rating(self.carriage_loads(), ratings)
        elif isnan(d.min_static_safety):
            self.load(2 * decisive[0], main, broken=CONDITIONAL)
        if asks_life := not isnan(self.life_asked):
            self.load(self.life_asked, decisive[2])
        if d.moving or asks_life:
            self.load(mean, rating / 2, broken=UNKNOWN if asks_life else CONDITIONAL)
            self.life = life if mean <= rating / 2 else nan
        self.safety = main / peak if peak else inf

        depth = self.own.get("height", 0.0)
        depth = depth and depth - self.values.get(self.carriage.rail, {}).get("rail_height", 0) / 2
        worst = outcome(self.iso_loads(self.iso_ratings(0.5, 0.35), depth=depth))
        if floor * max(worst[0], peak) > main or self.life_asked > min(worst[2], life):
            self.rule(CONDITIONAL)
        if d.moving and min(map(min, by_phase)) < self.figure("min_load_ratio") * printed:
            self.rule(CONDITIONAL)
        is_hasty = asks_life and not d.speed_m_s > 0 and isnan(d.load_factor) and self.km_per_hour > 3.6
        if d.environment != "clean" or is_hasty or (d.moving and 0 < d.stroke_mm < 2 * self.figure("length")):
            self.rule(CONDITIONAL)
        self.rolling_outputs(by_phase)

    def automotion(self):
        d, rating, tilt = self.d, self.figure("dynamic_load_100km"), self.figure("dynamic_moment_longitudinal")
        factor = self.figure(f"operating_factor_{d.drive if self.is_powered else 'manual'}")
        if d.environment == "very_dirty":
            factor = greatest(factor, self.figure("operating_factor_very_dirty"))
        by_phase = self.equivalents([rating, None, None, self.figure("dynamic_moment_roll"), tilt, tilt])
        peak, mean = self.peak_and_mean(by_phase)
        load, limit = d.safety_factor * factor * peak, self.figure("max_load_ratio") * rating
        self.load(load, limit)
        life = self.life_under(d.safety_factor * max(factor, given(d.load_factor)) * mean)
        if not isnan(self.life_asked):
            self.load(self.life_asked, life)
        self.life = life if load <= limit else nan
        self.rolling_outputs(by_phase)
        self.superposed()
        if self.is_close() and (self.bears(4) or self.bears(5)):
            self.rule(CONDITIONAL)
        if not isnan(d.min_static_safety):
            self.rule(UNKNOWN)

    def limited(self, demand, name, ordinary, sign=1):
        if name in self.own or self.carriage.method == "drylin_t":
            self.at_most(sign * demand, sign * self.figure(name))
        else:
            self.at_most(sign * demand, sign * ordinary, broken=CONDITIONAL)

    def limits(self):
        d, traits = self.d, self.carriage.traits
        if (speed := max(given(d.speed_m_s), given(self.km_per_hour) / 3.6)) > 0:
            self.limited(speed, "max_speed", 1)
        if d.speed_m_s > 0 and d.stroke_mm > 0:
            ramps = sum(500 * d.speed_m_s**2 / rate for rate in statics.rates(d) if rate)
            top = d.speed_m_s * (d.stroke_mm / max(ramps, d.stroke_mm)) ** 0.5
            if (d.stroke_mm + min(ramps, d.stroke_mm)) / 500 / top * d.cycles_per_minute > 61.2:
                self.rule(CONDITIONAL)
        if not isnan(d.temperature_c):
            self.limited(d.temperature_c, "temperature_max", 50)
            self.limited(d.temperature_c, "temperature_min", 5, sign=-1)
        offsets = d.load_across_mm, d.load_above_mm, d.drive_across_mm, d.drive_above_mm
        if abs(self.gravity[0]) > 0.9994 and not any(offsets):
            rating = self.own.get("static_load_down", self.figure("dynamic_load_100km"))
            self.at_most(d.load_n, self.count * rating / 10, broken=UNKNOWN, undecided=PASS)
        if "no_vertical" in traits and abs(self.gravity[0]) > 0.5**0.5:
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
        shortest = length + clamp.get("length", nan) + given(d.stroke_mm) + 2 * given(d.overtravel_mm)
        if d.carriages_per_rail > 1:
            self.at_most(length, d.carriage_spacing_mm)
            shortest += d.carriage_spacing_mm * (d.carriages_per_rail - 1)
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
                is_joined = "joined_rails" in self.rail_traits
                self.at_most(needed, standard, broken=CONDITIONAL if is_joined else FAIL)
        roomy = shortest + 30 + 20 * isnan(d.overtravel_mm)
        is_cut_short = isnan(d.rail_length_mm) and roomy > standard
        if d.stroke_mm > 0 and (is_cut_short or (isnan(d.overtravel_mm) and roomy > d.rail_length_mm)):
            self.rule(CONDITIONAL)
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
    """Yield a Row for each design and carriage, in the order of `calc.bulk.results.check_designs`."""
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
        guides.append((carriage, clamps, rivals, parts[carriage.rail].traits if carriage.rail in parts else {}))
    for design in designs.itertuples():
        for carriage, clamps, rivals, traits in guides:
            case = Case(design, carriage, values, clamps, traits)
            hangs = any(Case(design, carriage, rival, clamps, traits).level != case.level for rival in rivals)
            hours = case.life / case.km_per_hour if case.km_per_hour else nan
            numbers = (case.utilisation, case.drive, case.bearing_y, case.bearing_z, case.life, hours, case.safety)
            yield Row(VERDICTS[case.level], *(nan if number == inf else number for number in numbers), hangs)
