"""Where a tooth on an endless body stands for a gear. The limits come from comparison with boundary elements."""

from zaceplenie.stress.conformal.half_tooth import Refusal, axis_crossing, on_right
from zaceplenie.stress.conformal.mapped import MappedStress
from zaceplenie.stress.conformal.root import MappedRoot
from zaceplenie.stress.fillets import sharp_corner
from zaceplenie.stress.tooth import Tooth

_THINNEST_RIM = 0.7
"""Thicknesses of the tooth at the peak."""
_ACROSS, _ALONG = 0.22, 0.0622
"""Bounds on the support's effect under the force across the tooth (map too high) and along it (too low)."""


def check_tooth(tooth: Tooth) -> None:
    """Refuse a tooth that none of Müller's methods describes."""
    if tooth.ring.internal:
        raise Refusal("they are for external gears, and this is a ring")
    if not tooth.symmetric:
        raise Refusal("they are for symmetric teeth, and the flanks of this one differ")
    if sharp_corner(tooth) is not None:
        raise Refusal("the root has a sharp corner, where the stress has no finite peak")


def check_support(root: MappedRoot, rim: float) -> None:
    """Refuse a stress that owes too much to how the gear is held, `rim` below its root circle."""
    peak, load = root.fillets.tension, on_right(root.load)
    if axis_crossing(load) <= peak.point.imag or peak.stress <= 0:
        raise Refusal("the load is so low on the flank that it does not bend the root")
    rim_ratio = rim / (2 * abs(peak.point.real))
    # How strongly the fillet feels a stress along the rim, beside its own, shows under a force along the axis.
    feeling = abs(float(MappedStress.at_place(root.body, 0.0, -1j).stress(root.peak_place))) / peak.stress
    across, along = -load.force.real, -load.force.imag
    if (
        rim_ratio < _THINNEST_RIM
        or feeling * across / rim_ratio**3 > _ACROSS
        or feeling**2 * along / rim_ratio**0.6 > _ALONG
    ):
        raise Refusal(
            f"it takes the gear's body as endless, and with a rim of {rim_ratio:.2g} root thicknesses under this "
            "tooth and load it could be more than 3 % off",
            rim_ratio,
            _THINNEST_RIM if rim_ratio < _THINNEST_RIM else None,
        )
