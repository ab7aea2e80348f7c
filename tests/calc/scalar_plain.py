"""For the scalar reference: igus's procedure for its plain bearings."""

from math import isnan, nan

from schemas.attributes import curve_speed
from tests.calc import scalar_statics as statics
from tests.calc.scalar_case import CONDITIONAL, FAIL, PASS, STATIC, UNKNOWN, Case


class PlainCase(Case):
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
