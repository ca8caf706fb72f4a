"""The backlash, the pressure angle and the loads of a cycloid drive, as results."""

import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives.peaks import peak
from primitives.plane import Floats, Points
from zaceplenie.kinds.rotors.spec import CycloidDriveSpec, DriveLoad
from zaceplenie.mechanisms.cycloid_drive import CycloidDrive, PinContacts
from zaceplenie.meshing.hertz import contact_modulus, hertz_pressure
from zaceplenie.results.analysis import Analysis, figure, result

_STEPS = 240
"""Positions in one period of the forces. A peak may lie on a corner between two, and is then missed by under 0.2 %."""
_LINE_CONTACT = 0.28
"""The stiffness of a pin's contact over the contact modulus and the width: that of two cylinders at 1000 MPa in steel
(Johnson, Contact Mechanics)."""
_BEARING = 1e-9
"""A pin bears if it has more than this share of the greatest force."""
_FEWEST_OUTPUT_PINS = 3
"""With fewer there are angles at which none can carry a torque."""
_ANGLE_TOLERANCE = 1e-6


@frozen
class DriveBacklash:
    """Free turns of a disc with the shaft held, over a turn of the shaft."""

    least: float = figure("Least, between the pins", "deg")
    greatest: float = figure("Greatest, between the pins", "deg")
    output_pins: float | None = figure("Greatest, of the output pins in their holes", "deg")


@frozen
class PinPressureAngle:
    """Between a pin's normal and the way in which the disc turns there. It is 90° on the eccentric's line."""

    least: float = figure("Least", "deg")
    at: float = figure("Angle from the eccentric to the pin there", "deg")


@frozen
class DriveLoads:
    """The greatest values over a turn of the shaft. The discs share the torque equally."""

    pin_force: float = figure("Force on a pin", "N")
    rigid_pin_force: float = figure("Force on a pin if there were no gaps", "N")
    loaded_pins: int = figure("Fewest pins that bear on a disc")
    hertz_pressure: float | None = figure("Hertz pressure at a pin", "MPa")
    output_pin_force: float | None = figure("Force between an output pin and a disc", "N")
    output_hertz_pressure: float | None = figure("Hertz pressure at an output pin", "MPa")
    bearing_force: float | None = figure("Force on the eccentric of one disc", "N")
    input_torque: float = figure("Input torque", "N·m")


@frozen(eq=False, slots=False)
class DriveModel:
    """A spec's drive through one period of each set of pins."""

    spec: CycloidDriveSpec

    @cached_property
    def drive(self) -> CycloidDrive:
        """The pins and the disc."""
        spec = self.spec
        sizes = spec.pin_circle_diameter / 2, spec.pin_diameter / 2, spec.eccentricity
        return CycloidDrive(spec.pins, *sizes, spec.clearance, spec.pin_circle_shift)

    def output_contacts(self, shaft: Floats) -> PinContacts | None:
        """None unless there are enough output pins to carry a torque."""
        if (pins := self.spec.output_pins) is None or pins.count < _FEWEST_OUTPUT_PINS:
            return None
        sizes = pins.circle_diameter / 2, pins.diameter / 2, self.spec.output_clearance
        return self.drive.output_contacts(shaft, pins.count, *sizes)

    def backlash(self) -> DriveBacklash:
        """To first order in the gaps."""
        turns, output = np.degrees(self._pins.backlash()), self._output
        return DriveBacklash(turns.min(), turns.max(), output and math.degrees(output.backlash().max()))

    def pressure_angle(self) -> PinPressureAngle:
        """Its least value on a pin's way from a valley to a lobe's tip."""

        def flatness(angles: Floats) -> Floats:
            return -self.drive.pressure_angles(np.exp(1j * angles))

        angles = np.linspace(0, math.pi, _STEPS)
        value, place = peak(flatness, angles, flatness(angles), _ANGLE_TOLERANCE)
        return PinPressureAngle(math.degrees(-value), round(math.degrees(place), 3))

    def forces(self, load: DriveLoad, contacts: PinContacts) -> Floats:
        """The force on each pin of a set from one disc, in N."""
        stiffness = 1000 * load.pin_stiffness if load.pin_stiffness else _LINE_CONTACT * _modulus(load) * self._width
        return contacts.forces(self._torque(load), stiffness)

    def greatest_force(self, load: DriveLoad) -> float:
        """On any pin, over a turn."""
        return float(self.forces(load, self._pins).max())

    def loads(self, load: DriveLoad, undercut: bool) -> DriveLoads:
        """The figures of a load. An undercut disc has an edge, and so no Hertz pressure."""
        pins, output, forces = self._pins, self._output, self.forces(load, self._pins)
        output_force = output_pressure = bearing = None
        if output:
            output_forces = self.forces(load, output)
            output_force, output_pressure = output_forces.max(), self._pressure(load, output, output_forces)
            bearing = self._bearing_force((forces * pins.directions).sum(axis=1), output_forces.sum(axis=1))
        return DriveLoads(
            pin_force=forces.max(),
            rigid_pin_force=pins.rigid_forces(self._torque(load)).max(),
            loaded_pins=int((forces > _BEARING * forces.max()).sum(axis=1).min()),
            hertz_pressure=None if undercut else self._pressure(load, pins, forces),
            output_pin_force=output_force,
            output_hertz_pressure=output_pressure,
            bearing_force=bearing,
            input_torque=load.torque / self.drive.lobes,
        )

    @cached_property
    def _pins(self) -> PinContacts:
        return self.drive.contacts(_one_period(math.tau / self.spec.pins))

    @cached_property
    def _output(self) -> PinContacts | None:
        return self.output_contacts(_one_period(self._output_period))

    @property
    def _output_period(self) -> float:
        count = self.spec.output_pins.count if self.spec.output_pins else 1
        return math.tau * self.drive.lobes / (count * self.spec.pins)

    @property
    def _width(self) -> float:
        assert self.spec.face_width
        return self.spec.face_width

    def _torque(self, load: DriveLoad) -> float:
        return 1000 * load.torque / self.spec.discs

    def _pressure(self, load: DriveLoad, contacts: PinContacts, forces: Floats) -> float:
        bearing = forces > 0
        return float(hertz_pressure(forces[bearing] / self._width, contacts.curvatures[bearing], _modulus(load)).max())

    def _bearing_force(self, of_pins: Points, of_output: Floats) -> float:
        """The two sets repeat at different rates, and one turn of the shaft holds every way in which they meet."""
        turn, period = np.arange(self.spec.pins * _STEPS) * math.tau / (self.spec.pins * _STEPS), self._output_period
        against = np.interp(turn % period, np.linspace(0, period, _STEPS + 1), np.append(of_output, of_output[0]))
        return float(np.abs(np.tile(of_pins, self.spec.pins) - against).max())


class DriveDiagram(Analysis[CycloidDriveSpec]):
    """The first disc at each whole degree of the shaft."""

    @cached_property
    def model(self) -> DriveModel:
        """What works the columns out."""
        return DriveModel(self.spec)

    @result("Shaft's angle", "deg")
    def angle(self) -> Floats:
        return np.arange(360.0)

    @result("Pressure angle at the pin on +x", "deg")
    def pressure_angle(self) -> Floats:
        return np.degrees(self.model.drive.pressure_angles(np.exp(-1j * np.radians(self.angle))))

    @result("Force on each pin", "N")
    def pin_forces(self) -> Floats | None:
        load = self.spec.load
        return self.model.forces(load, self.model.drive.contacts(np.radians(self.angle))) if load else None


def _one_period(period: float) -> Floats:
    return np.arange(_STEPS) * period / _STEPS


def _modulus(load: DriveLoad) -> float:
    return contact_modulus(load.disc_material.constants, load.pin_material.constants)
