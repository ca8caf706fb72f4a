"""The limits that take two gears to break, each with its margin and its cure."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.gears.limits.limit import SLACK, Limit, change, nearest_cure
from zaceplenie.gears.limits.margins import least
from zaceplenie.gears.limits.standard import StandardCutting
from zaceplenie.gears.pairs.mesh import GEARS, LimitName, Mesh
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.gears.pairs.plan import Plan

_SHIFT_SEARCH, _TIP_SEARCH = 1.5, 0.8
_LAST_RESORT = {
    "low_contact_ratio": "use more teeth, or a lower pressure angle",
    "fillet_interference": "use a tool with a higher addendum or a smaller tip radius",
    "low_clearance": "use `tips: clearance`",
    "tip_interference": "give the ring more teeth",
    "radial_assembly": "assemble along the axis",
}


@frozen
class MeshJudge:
    """Judges a pair that follows a `plan`. With a `fixed_distance`, a cure by shift keeps the sum of the shifts."""

    pair: Pair
    plan: Plan
    fixed_distance: bool
    names: tuple[str, str] = GEARS

    def limits(self) -> tuple[Limit, ...]:
        """Every limit of the mesh."""
        margins = self.plan.mesh_margins(self.pair.mesh)
        return tuple(self._limit(name, float(margin)) for name, margin in margins.items())

    def _limit(self, name: LimitName, margin: float) -> Limit:
        limit = Limit.of(name.code, margin, self.pair.module, name.gear)
        if margin >= -SLACK:
            return limit
        cures = [*self._by_shift(name), *self._by_tip(name)]
        if not cures or name.code == "radial_assembly":
            cures.insert(0, _LAST_RESORT[name.code])
        elif name.code == "low_clearance" and not self.plan.keep_clearance:
            cures.append(_LAST_RESORT[name.code])
        path = name.gear or ("center_distance" if self.fixed_distance else "wheel")
        return evolve(limit, fault=self._fault(name, limit.margin), cure=", or ".join(cures), path=path)

    def _fault(self, name: LimitName, margin: float) -> str:
        own, mate = self.names if name.gear != "wheel" else self.names[::-1]
        if name.code == "low_contact_ratio":
            stops = ", so the teeth lose contact" if self.pair.contact_ratio < 1 else ""
            wanted = self.plan.thresholds.contact_ratio
            return f"the contact ratio is {self.pair.contact_ratio:.3f}, below {wanted:g}{stops}"
        if name.code == "low_clearance":
            clearance = margin + self.plan.thresholds.clearance * self.pair.module
            if clearance < 0:
                return f"the {own}'s tips reach {-clearance:.3g} mm into the {mate}'s root"
            return f"the {own}'s tips clear the {mate}'s root by only {clearance:.3g} mm"
        return {
            "fillet_interference": f"the {mate}'s tips run into the {own}'s fillets",
            "tip_interference": f"the {own}'s tips strike the ring's as they leave the mesh",
            "radial_assembly": f"the {own} cannot be pushed into the ring along the line of centres",
        }[name.code]

    def _by_shift(self, name: LimitName) -> list[str]:
        """The smallest change of one gear's shift that cures it."""
        if not all(isinstance(member.cutting, StandardCutting) for member in self.plan.members):
            return []
        shifts, options = (self.pair.pinion.shift, self.pair.wheel.shift), []
        for gear in (0,) if self.fixed_distance else (0, 1):

            def moved(trials: Floats, gear: int = gear) -> Mesh:
                if self.fixed_distance:
                    return self.plan.at(trials, sum(shifts) - trials, self.pair.mesh.distance)
                return self.plan.at(trials, shifts[1]) if gear == 0 else self.plan.at(shifts[0], trials)

            cure = self._cure(name, moved, shifts[gear], _SHIFT_SEARCH)
            if cure is not None:
                words = change(f"the {self.names[gear]}'s shift", shifts[gear], cure)[0]
                mate = f" and let the {self.names[1]}'s follow" if self.fixed_distance else ""
                options.append((abs(cure - shifts[gear]), words + mate))
        return [min(options)[1]] if options else []

    def _by_tip(self, name: LimitName) -> list[str]:
        """The same by one gear's tip diameter."""
        mesh, options = self.pair.mesh, []
        for index, gear in enumerate(self.pair.gears):
            scale = gear.design.sign / self.pair.module / 2

            def turned(trials: Floats, index: int = index, scale: float = scale) -> Mesh:
                # The involute of a taller tooth goes on as far as the tool can generate it.
                teeth = self.plan.members[index].cutting.at(self.pair.gears[index].shift)
                tip = np.minimum(scale * trials, teeth.highest)
                if index == 0:
                    return evolve(mesh, teeth=(teeth, mesh.teeth[1]), tips=(tip, mesh.tips[1]))
                return evolve(mesh, teeth=(mesh.teeth[0], teeth), tips=(mesh.tips[0], tip))

            cure = gear.tool and self._cure(name, turned, gear.tip_diameter, 2 * _TIP_SEARCH * self.pair.module)
            if cure:
                words = change(f"the {self.names[index]}'s tip diameter", gear.design.blank_diameter, cure, "mm")[0]
                options.append((abs(cure - gear.tip_diameter), words))
        return [min(options)[1]] if options else []

    def _cure(self, name: LimitName, varied: Callable[[Floats], Mesh], present: float, reach: float) -> float | None:
        """The nearest value that meets a limit, and breaks none that is met now."""
        now = self.plan.margins(self.pair.mesh)
        kept = [name, *(other for other, margin in now.items() if margin >= 0 and other.code != "radial_assembly")]

        def worst(trials: Floats) -> Floats:
            margins = self.plan.margins(varied(trials))
            return least([margins[each] for each in kept])

        return nearest_cure(worst, present, present - reach, present + reach)
