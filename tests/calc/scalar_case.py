"""For the scalar reference: one design on one carriage, with the checks that every kind of guide has."""

from math import inf, isnan, nan

from tests.calc import scalar_statics as statics
from tests.calc.scalar_statics import given

PASS, CONDITIONAL, UNKNOWN, FAIL = range(4)
STATIC = ("load_down", "load_up", "load_side", "moment_roll", "moment_pitch", "moment_yaw")


def greatest(*values):
    return nan if any(map(isnan, values)) else max(values)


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
            other = type(self)(design, carriage, values, clamps, rail_traits, quickened)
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
