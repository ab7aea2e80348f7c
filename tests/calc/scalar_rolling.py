"""For the scalar reference: the loads and the life of rolling guides, to ISO 14728 and by Automotion's procedure."""

from itertools import pairwise
from math import hypot, inf, isnan, nan

from schemas.units import GRAVITY
from tests.calc import scalar_statics as statics
from tests.calc.scalar_case import CONDITIONAL, PASS, STATIC, UNKNOWN, Case, greatest
from tests.calc.scalar_statics import given

SEALS = {"ball": ((12, 1.4), (15, 4.5), (20, 7), (25, 10.5), (100, 51)), "roller": ((15, 13), (20, 18), (100, 53))}
FACTOR_OF = {"rack": "belt", "lead_screw": "ball_screw", "linear_motor": "ball_screw"}
RELIABILITY = ((90, 1), (95, 0.64), (96, 0.55), (97, 0.47), (98, 0.37), (99, 0.25))


def peak_of(by_phase):
    return greatest(*(load for loads in by_phase for load in loads))


class RollingCase(Case):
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
