"""The same checks as a plain Python loop, written from the printed formulas and sharing no code with calc.

The tests hold the array code to it, and it is the baseline for speed. It writes no reasons.
"""

from itertools import pairwise
from math import hypot, inf, isnan, nan
from typing import NamedTuple

from schemas.attributes import curve_speed
from schemas.units import GRAVITY
from tests.calc import scalar_statics as statics
from tests.calc.scalar_statics import given

PASS, CONDITIONAL, UNKNOWN, FAIL = range(4)
VERDICTS = ("pass", "conditional", "unknown", "fail")
STATIC = ("load_down", "load_up", "load_side", "moment_roll", "moment_pitch", "moment_yaw")
SEALS = {"ball": ((12, 1.4), (15, 4.5), (20, 7), (25, 10.5), (100, 51)), "roller": ((15, 13), (20, 18), (100, 53))}
FACTOR_OF = {"rack": "belt", "lead_screw": "ball_screw", "linear_motor": "ball_screw"}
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
    deflection_um: float
    hangs_on_conflict: bool


def greatest(*values):
    return nan if any(map(isnan, values)) else max(values)


def peak_of(by_phase):
    return greatest(*(load for loads in by_phase for load in loads))


class Case:
    """One design on one carriage. Figures that are read in doubt are not modelled."""

    def __init__(self, design, carriage, values, clamps, rail_traits, cycle=None):
        self.rail_traits = rail_traits
        self.d, self.carriage, self.values, self.clamps = design, carriage, values, clamps
        self.own, self.moves = values[carriage.part_number], cycle or statics.moves(design)
        self.level, self.utilisation, self.is_thin = PASS, 0.0, False
        self.drive = self.bearing_y = self.bearing_z = self.life = self.safety = self.deflection = nan
        self.by_phase, self.gravity = statics.phases(design, self.moves), statics.gravity(design)
        self.phases = [phase for each in self.by_phase for phase in each]
        self.count, self.is_vertical = design.rails * design.carriages_per_rail, abs(self.gravity[0]) > 0.5**0.5
        self.is_powered = isinstance(design.drive, str) and design.drive != "manual"
        self.speed = max(given(move.speed) for move in self.moves)
        self.cycles = design.cycles_per_minute
        if isnan(self.cycles) and getattr(design, "moves", ()):
            self.cycles = 60 / sum(move.repeat * (statics.seconds(move) + move.dwell) for move in self.moves)
        self.km_per_hour = 60 * sum(move.distance * move.repeat for move in self.moves) * self.cycles / 1e6
        self.life_asked = max(given(design.life_km), given(design.life_h * self.km_per_hour), 0) or nan
        self.life_assumed = nan
        if design.moving and isnan(design.life_km) and isnan(design.life_h):
            in_hours = 20_000 * self.km_per_hour if self.km_per_hour > 0 else 10_000
            self.life_assumed = 1000 if design.drive == "manual" else in_hours
        self.preload_class = design.preload if isinstance(design.preload, str) else "light"
        getattr(self, carriage.method)()
        if cycle:
            return
        if (quickened := self.quickened()) != self.moves:
            other = Case(design, carriage, values, clamps, rail_traits, quickened)
            self.rule(CONDITIONAL if other.level == FAIL or other.is_thin else PASS)
        self.limits()
        self.stiffness()
        self.fit()
        self.clamp()

    def misses_its_cycles(self):
        def least_seconds(move):
            slowness = sum(1 / rate for rate in (move.up, move.down) if rate)
            return given(statics.seconds(move), (move.distance / 500 * slowness) ** 0.5)

        seconds = sum(move.repeat * (least_seconds(move) + move.dwell) for move in self.moves)
        has_ramps = all(move.up or move.down for move in self.moves)
        return seconds * self.d.cycles_per_minute > (61.2 if has_ramps else 60 - 1e-7)

    def quickened(self):
        """The moves at the least acceleration that reaches their speeds and makes the cycles."""
        moves, for_cycles = self.moves, 0
        if (seconds := 60 / self.d.cycles_per_minute - sum(move.repeat * move.dwell for move in moves)) > 0:
            for_cycles = given((sum(2 * move.repeat * (move.distance / 1000) ** 0.5 for move in moves) / seconds) ** 2)
            if all(move.speed > 0 for move in moves) and any(
                for_cycles > 1000 * move.speed**2 / move.distance for move in moves if move.distance
            ):
                spare = seconds - sum(move.repeat * move.distance / 1000 / move.speed for move in moves)
                for_cycles = sum(move.repeat * move.speed for move in moves) / spare if spare > 1e-9 else for_cycles
        found = []
        for move in moves:
            least = 1000 * move.speed**2 / move.distance if move.speed > 0 < move.distance and not move.has_rate else 0
            least = max(least, for_cycles if self.misses_its_cycles() or not (move.up or move.down) else 0)
            found.append(move._replace(up=max(move.up, least), down=max(move.down, least)))
        return found

    def thin(self, is_thin):
        self.is_thin |= is_thin
        self.rule(CONDITIONAL if is_thin else PASS)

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

    def assumed(self, demand, limit):
        self.load(demand, limit, broken=CONDITIONAL)
        self.thin(demand > limit * (1 + 1e-12))

    def resultants(self, depth=0.0):
        return [statics.resultant(self.d, phase, depth) for phase in self.phases]

    def misplaced(self):
        """The moments from moving all masses by 10 mm across, and by 10 mm above."""
        forces = [
            [abs(part) * self.weight(phase) for part in statics.per_weight(self.d, phase)] for phase in self.phases
        ]
        along, across, normal = (10 * max(each) for each in zip(*forces, strict=True))
        return [(0, 0, 0, -normal, 0, along), (0, 0, 0, -across, along, 0)]

    def weight(self, phase):
        return self.d.load_n + sum(load.weight_n for load in statics.further_loads(self.d, phase.during))

    def carriage_loads(self, resultants):
        """The greatest of each kind."""
        every = [each for loads in resultants for each in statics.carriages(self.d, loads)]
        pressing, *others = zip(*every, strict=True)
        return max(*pressing, 0), -min(*pressing, 0), *(max(map(abs, loads)) for loads in others)

    def each_rating(self, loads, ratings):
        for index, (load, rating) in enumerate(zip(loads, ratings, strict=True)):
            if load or index == 0:
                self.load(self.d.safety_factor * load, rating)

    def drylin_loads(self, phases):
        """The masses as one, and each force: its magnitudes along, across and pressing, and its place."""
        d, further = self.d, statics.further_loads(self.d, phases[0].during)
        masses = [(d.load_n, d.load_along_mm, d.load_across_mm, d.load_above_mm)]
        masses += [(load.weight_n, *load[4:7]) for load in further]
        weight = sum(mass[0] for mass in masses)
        centre = [sum(mass[0] * mass[axis] for mass in masses) / weight for axis in (1, 2, 3)]
        shares = zip(*(statics.per_weight(d, phase) for phase in phases), strict=True)
        forces = [(*map(abs, load[1:4]), *load[4:7]) for load in further if any(load[1:4])]
        return [(*(weight * max(map(abs, each)) for each in shares), *centre), *forces]

    def drylin_t(self):
        def of_kind(kind):
            phases = [phase for phase in self.phases if phase.kind == kind]
            each = dict.fromkeys(phase.during for phase in phases)
            return [self.drylin_loads([phase for phase in phases if phase.during == during]) for during in each]

        d, (ways, stops, rest) = self.d, map(of_kind, ("move", "stop", "rest"))
        of_forces = sum(load[4] * sum(load[:3]) for loads in ways + rest for load in loads[1:])
        side = 1 if (d.drive_across_mm or sum(loads[0][4] for loads in ways + rest) or of_forces) >= 0 else -1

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
                for loads in ways + stops + rest:
                    each = [
                        self.drylin_forces(mu, wx, *sizes, x, z + y0, from_fixed(y), d.drive_above_mm + y0, az)
                        for *sizes, x, y, z in loads
                    ]
                    totals.append(list(map(sum, zip(*each, strict=True))))
                self.drive, *in_motion = map(max, *totals[: len(ways)])
                _, self.bearing_y, self.bearing_z = map(max, *totals)
                self.drylin_elements(max(in_motion))
            else:
                self.utilisation = nan
        else:
            self.rule(CONDITIONAL)
        self.drive_force()
        self.superposed()
        loads, ratings = self.carriage_loads(self.resultants(y0)), [self.figure(f"static_{name}") for name in STATIC]
        self.each_rating(loads, ratings)
        if self.is_vertical:
            moved = zip(loads, self.carriage_loads(self.misplaced()), ratings, strict=True)
            self.thin(any(d.safety_factor * (load + added) > rating for load, added, rating in moved))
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
        is_printed &= not (d.base_acceleration_across_m_s2 or d.base_acceleration_above_m_s2)
        if not is_printed or (d.rails, d.carriages_per_rail) not in ((1, 1), (1, 2), (2, 2)):
            self.rule(CONDITIONAL)

    def opposing(self, phase):
        """The force along the rail that the drive has to overcome."""
        return statics.resultant(self.d, phase)[0] * (-1 if phase.during[0] == "out" else 1)

    def drive_force(self, seals=0):
        d, forces = self.d, [self.opposing(phase) for phase in self.phases if phase.kind == "move"]
        push = given(self.drive, max(forces if d.moving else map(abs, forces)))
        if not isnan(d.max_drive_force_n):
            self.at_most(push if push > d.max_drive_force_n else self.drive, d.max_drive_force_n)
            self.at_most(self.drive + seals * self.count * d.moving, d.max_drive_force_n, broken=CONDITIONAL)
        elif d.moving and d.drive == "manual" and push > 150:
            self.thin(True)
            self.rule(FAIL if push > 1000 else CONDITIONAL)

    def drylin_elements(self, in_motion):
        speed, load = self.speed, self.d.safety_factor * in_motion
        self.load(self.d.safety_factor * max(self.bearing_y, self.bearing_z), self.figure("element_load_max"))
        if not speed > 0:
            self.rule(CONDITIONAL if self.d.moving and (self.is_powered or self.cycles > 0) else PASS)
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

    def preload(self):
        basis, printed, _, exponent = self.dynamic()
        share = {"medium": 0.07, "heavy": 0.12}.get(self.preload_class)
        for_50km = printed if basis == 50 else printed * (1.26 if exponent == 3 else 1.23)
        return self.own.get(f"preload_{self.preload_class}", share * for_50km if share else 0)

    def in_motion(self, by_phase):
        """From the carriages' loads in each of `self.phases`: each moving phase, with their greatest loads in it."""
        signs = len(self.by_phase[0])
        for at, (phase, *_) in enumerate(self.by_phase):
            if phase.kind == "move":
                yield phase, [greatest(*loads) for loads in zip(*by_phase[at * signs : (at + 1) * signs], strict=True)]

    def mean(self, by_phase, factor=1, preload=0):
        def effective(load):
            return greatest(load, preload * (1 + min(load / 2.8 / preload, 1)) ** 1.5) if preload else load

        exponent, moving = self.dynamic()[3], list(self.in_motion(by_phase))
        distances = [phase.distance for phase, _ in moving]
        rows = [[effective(factor * load) for load in loads] for _, loads in moving]
        if None in distances or isnan(peak_of(rows)):
            return peak_of(rows)
        wear = (
            sum(s * load**exponent for s, load in zip(distances, each, strict=True)) for each in zip(*rows, strict=True)
        )
        return (max(wear) / sum(distances)) ** (1 / exponent)

    def equivalents(self, ratings, resultants, spacings=None, contact=1.0, only_lifting=False):
        def equivalent(each):
            loads = max(-each.pressing, 0), abs(each.side), *each[2:]
            factors = [1 if rating is None else 0 if rating == inf else ratings[0] / rating for rating in ratings[1:]]
            others = sum(load * factor for load, factor in zip(loads, factors, strict=True) if load)
            return (loads[0] if only_lifting else greatest(each.pressing, 0) + others) / contact

        return [list(map(equivalent, statics.carriages(self.d, loads, spacings))) for loads in resultants]

    def rolling_outputs(self, by_phase):
        d, (down, up, side, *_) = self.d, self.carriage_loads(self.resultants())
        self.bearing_y, self.bearing_z, forces = max(down, up), side, []
        for phase, loads in zip(self.phases, by_phase, strict=True):
            row = int(d.carriages_per_rail)
            outer = [load for at, load in enumerate(loads) if at % row in (0, row - 1)]
            friction = 0.004 * self.count * sum(outer) / len(outer) if d.moving else 0
            forces += [abs(self.opposing(phase) + friction)] * (phase.kind == "move")
        self.drive = greatest(*forces)
        seals = SEALS["ball" if self.dynamic()[3] == 3 else "roller"]
        self.drive_force(
            self.own.get("seal_drag") or next(drag for size, drag in seals if size >= (self.carriage.size or 100))
        )
        if (rate := max(max(move.up, move.down) for move in self.moves)) > 0:
            self.limited(rate, "max_acceleration", 20)

    def is_close(self):
        return self.d.carriages_per_rail > 1 and self.d.carriage_spacing_mm < 2 * self.figure("length")

    def bears(self, axis):
        return any(statics.resultant(self.d, phase)[axis] for phase in self.phases)

    def iso_ratings(self, lifting=1, side=1):
        main = self.figure("static_load_down")
        forces = [self.own.get(f"static_load_{way}", share * main) for way, share in (("up", lifting), ("side", side))]
        return [main, *forces, *(self.figure(f"static_{name}") for name in STATIC[3:])]

    def iso_loads(self, ratings, resultants, pair=4, only_lifting=False):
        if not self.is_close():
            return self.equivalents(ratings, resultants, only_lifting=only_lifting)
        length = self.figure("length")
        apart, spacings = max(self.d.carriage_spacing_mm / length - 1, 0), []
        for name, force, single in (("pitch", ratings[1], ratings[4]), ("yaw", ratings[2], ratings[5])):
            touching = -greatest(-1000 * self.own.get(f"static_moment_{name}_pair", pair * single) / force, -length)
            spacings.append(self.d.carriage_spacing_mm if single == inf else touching + apart * (2 * length - touching))
        contact = {2: 0.81, 3: 0.72, 4: 0.66}[self.d.carriages_per_rail]
        return self.equivalents(ratings, resultants, spacings, contact + apart * (1 - contact), only_lifting)

    def usual_safety(self):
        d, further = self.d, statics.further_loads(self.d)
        is_light = d.load_n + sum(load.weight_n for load in further) <= 20 * GRAVITY
        is_light &= sum(hypot(*load[1:4]) for load in further) <= 200
        duty = (
            d.duty if isinstance(d.duty, str) else "light" if is_light else "heavy" if d.load_factor > 2 else "normal"
        )
        return {"light": 2, "normal": 3, "heavy": 5}["heavy" if self.gravity[2] > 0 else duty] + (
            self.dynamic()[3] != 3
        )

    def iso14728(self):
        d, ratings, (_, printed, rating, _) = self.d, self.iso_ratings(), self.dynamic()
        main, floor, speed = ratings[0], max(d.safety_factor, given(d.min_static_safety)), self.speed or 1
        factor = given(d.load_factor, 1.2 if speed <= 0.25 else 1.5 if speed <= 1 else 2 if speed <= 2 else 3.5)
        resultants = self.resultants()

        def outcome(by_phase):
            return peak_of(by_phase), self.life_under(self.mean(by_phase, factor * d.safety_factor, self.preload()))

        by_phase = self.iso_loads(ratings, resultants)
        (peak, life), mean = outcome(by_phase), d.safety_factor * self.mean(by_phase)
        best = outcome(self.iso_loads([given(each, inf) for each in ratings], resultants, pair=8))
        is_doubted = floor * peak > main or self.life_asked > life
        decisive_peak = best[0] if is_doubted or floor * best[0] > main else peak
        decisive_life = best[1] if is_doubted or self.life_asked > best[1] else life
        self.load(floor * decisive_peak, main)
        if isnan(peak):
            self.each_rating(self.carriage_loads(resultants), ratings)
        if isnan(d.min_static_safety) and not isnan(decisive_peak):
            self.assumed(self.usual_safety() * decisive_peak, main)
            if self.gravity[2] > 0 and "static_load_up" not in self.own:
                lifting = peak_of(self.iso_loads(ratings, resultants, only_lifting=True))
                self.thin(self.usual_safety() * (decisive_peak + lifting) > main)
        if self.is_vertical and not isnan(decisive_peak):
            moved = decisive_peak + peak_of(self.iso_loads(ratings, self.misplaced()))
            self.rule(PASS if d.safety_factor * moved <= main else CONDITIONAL)
            self.thin(not d.safety_factor * moved <= main)
        if asks_life := not isnan(self.life_asked):
            self.load(self.life_asked, decisive_life)
            self.load(mean, rating / 2, broken=UNKNOWN)
        elif d.moving:
            self.assumed(mean, rating / 2)
        if not isnan(self.life_assumed):
            self.assumed(self.life_assumed, decisive_life)
        self.life = life if (d.moving or asks_life) and mean <= rating / 2 else nan
        self.safety, needed = main / peak if peak else inf, given(self.life_asked, self.life_assumed)

        depth = self.own.get("height", 0.0)
        depth = depth and depth - self.values.get(self.carriage.rail, {}).get("rail_height", 0) / 2
        worst = outcome(self.iso_loads(self.iso_ratings(0.5, 0.35), self.resultants(depth)))
        self.thin(floor * max(worst[0], peak) > main or needed > min(worst[1], life))
        lightest = min(min(loads) for _, loads in self.in_motion(by_phase))
        if d.moving and max(lightest, self.preload()) < self.figure("min_load_ratio") * printed:
            self.rule(CONDITIONAL)
        is_hasty = needed > 0 and not self.speed and isnan(d.load_factor) and self.km_per_hour > 3.6
        if d.environment != "clean" or is_hasty or (d.moving and 0 < d.stroke_mm < 2 * self.figure("length")):
            self.rule(CONDITIONAL)
        self.rolling_outputs(by_phase)

    def automotion(self):
        d, rating, tilt = self.d, self.figure("dynamic_load_100km"), self.figure("dynamic_moment_longitudinal")
        factor = self.figure(f"operating_factor_{FACTOR_OF.get(d.drive, d.drive) if self.is_powered else 'manual'}")
        if d.environment == "very_dirty":
            factor = greatest(factor, self.figure("operating_factor_very_dirty"))
        ratings = [rating, None, None, self.figure("dynamic_moment_roll"), tilt, tilt]
        by_phase, limit = self.equivalents(ratings, self.resultants()), self.figure("max_load_ratio") * rating
        load = d.safety_factor * factor * peak_of(by_phase)
        self.load(load, limit)
        if self.is_vertical:
            self.thin(load + d.safety_factor * factor * peak_of(self.equivalents(ratings, self.misplaced())) > limit)
        life = self.life_under(self.mean(by_phase, d.safety_factor * max(factor, given(d.load_factor)), self.preload()))
        if not isnan(self.life_asked):
            self.load(self.life_asked, life)
        if not isnan(self.life_assumed):
            self.assumed(self.life_assumed, life)
        self.life = life if load <= limit else nan
        self.rolling_outputs(by_phase)
        self.superposed()
        if self.is_close() and (self.bears(4) or self.bears(5)):
            self.rule(CONDITIONAL)
        if not isnan(d.min_static_safety):
            self.rule(UNKNOWN)

    def stiffness(self):
        d, springs = self.d, [self.figure(f"stiffness_{way}_{self.preload_class}") for way in ("normal", "side")]
        levers = [1000 * self.figure(f"static_{name}") / self.figure("static_load_down") for name in STATIC[3:]]
        phases = (statics.resultant(d, phase) for phase in self.phases if phase.kind != "stop")
        self.deflection = greatest(*(statics.deflection(d, loads, *springs, levers) for loads in phases))
        if not isnan(d.max_deflection_um):
            self.at_most(self.deflection, d.max_deflection_um)
        if self.carriage.method == "drylin_t" and (
            d.preload in ("light", "medium", "heavy") or d.accuracy in ("high", "precision")
        ):
            self.rule(UNKNOWN)
        if f"{self.preload_class}=" not in self.carriage.traits.get("preloads", f"{self.preload_class}="):
            self.rule(FAIL)

    def limited(self, demand, name, ordinary, sign=1):
        if name in self.own or self.carriage.method == "drylin_t":
            self.at_most(sign * demand, sign * self.figure(name))
        else:
            self.at_most(sign * demand, sign * ordinary, broken=CONDITIONAL)

    def limits(self):
        d, traits = self.d, self.carriage.traits
        if (speed := max(self.speed, given(self.km_per_hour) / 3.6)) > 0:
            self.limited(speed, "max_speed", 1)
        if self.misses_its_cycles() or (d.temperature_c > 100 and self.carriage.method != "drylin_t"):
            self.rule(CONDITIONAL)
        if not isnan(d.temperature_c):
            self.limited(d.temperature_c, "temperature_max", 50)
            self.limited(d.temperature_c, "temperature_min", 5, sign=-1)
        if not isnan(d.min_size):
            self.at_most(d.min_size, self.carriage.size or nan)
        offsets = [d.load_across_mm, d.load_above_mm, d.drive_across_mm, d.drive_above_mm]
        offsets += [at for load in statics.further_loads(d) if load.weight_n for at in load[5:7]]
        if abs(self.gravity[0]) > 0.9994 and max(map(abs, offsets)) < 10:
            rating = self.own.get("static_load_down", self.figure("dynamic_load_100km"))
            self.at_most(max(map(self.weight, self.phases)), self.count * rating / 10, broken=UNKNOWN, undecided=PASS)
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
        bare = given(d.stroke_mm) + 2 * given(d.overtravel_mm)
        if d.carriages_per_rail > 1:
            self.at_most(length, d.carriage_spacing_mm)
            bare += d.carriage_spacing_mm * (d.carriages_per_rail - 1)
        shortest = length + clamp.get("length", nan) + bare
        if bare > d.rail_length_mm or (d.rails == 2 and d.rail_spacing_mm > d.max_width_mm):
            self.rule(FAIL)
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
            numbers = (
                case.utilisation,
                case.drive,
                case.bearing_y,
                case.bearing_z,
                case.life,
                hours,
                case.safety,
                case.deflection,
            )
            yield Row(VERDICTS[case.level], *(nan if number == inf else number for number in numbers), hangs)
