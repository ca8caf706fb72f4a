"""A cycloid drive through one turn of its shaft."""

import math
from collections.abc import Mapping

import numpy as np

from primitives import Pen
from zaceplenie.kinds.rotors.drive.holes import centres
from zaceplenie.kinds.rotors.drive.loads import DriveModel
from zaceplenie.kinds.rotors.spec import CycloidDriveSpec, DriveLoad
from zaceplenie.output.numbers import quantity
from zaceplenie.results.parts import Actor, Part, Scene

_SHAFT = np.linspace(0, math.tau, 121)
_STILL = np.zeros(_SHAFT.size)
_ARROW = (-0.25 + 0.09j, -0.25 + 0.025j, -1 + 0.025j, -1 - 0.025j, -0.25 - 0.025j, -0.25 - 0.09j)
"""The corners behind the tip of an arrow of unit length, which points along +x."""
_LONGEST_ARROW = 0.45
"""As a share of the radius of the pins' circle."""


def numbered(name: str, index: int) -> str:
    """The name of the first, second or third part of a stack."""
    return f"{name}_{index + 1}" if index else name


def assembly(spec: CycloidDriveSpec, parts: Mapping[str, Part]) -> Scene:
    """All parts but the output plate, which would hide the others."""
    discs = [actor for index in range(spec.discs) for actor in _layer(spec, parts, index)]
    return Scene("One turn of the shaft", (*discs, *_round_the_discs(spec, parts)), driver=("shaft", _SHAFT))


def loaded(spec: CycloidDriveSpec, parts: Mapping[str, Part], load: DriveLoad) -> Scene:
    """The first disc, with an arrow in proportion to the force of each pin on it."""
    model, turn = DriveModel(spec), np.exp(1j * _SHAFT)[:, None]
    contacts, radius = model.drive.contacts(_SHAFT), model.drive.radius
    forces, directions = model.forces(load, contacts), contacts.directions * turn
    tips = np.array(centres(spec.pins, 2 * radius)) + model.drive.pin_radius * directions
    longest = _LONGEST_ARROW * radius
    arrow = Part(Pen(0).polyline([*(longest * np.conj(_ARROW)), 0]).profile())
    name = f"force of a pin, up to {quantity(model.greatest_force(load), 'N')}"
    arrows = (
        Actor(name, arrow, tip, np.unwrap(np.angle(direction)), scale=force / forces.max())
        for tip, direction, force in zip(tips.T, directions.T, forces.T, strict=True)
    )
    actors = *_layer(spec, parts, 0), *_round_the_discs(spec, parts), *arrows
    return Scene("The forces of the pins", actors, driver=("shaft", _SHAFT))


def _layer(spec: CycloidDriveSpec, parts: Mapping[str, Part], index: int) -> list[Actor]:
    """A disc and its eccentric."""
    throw = _SHAFT + math.tau * index / spec.discs
    poses = {
        numbered("disc", index): (spec.eccentricity * np.exp(1j * throw), -throw / (spec.pins - 1)),
        numbered("eccentric", index): (_STILL + 0j, _SHAFT),
    }
    return [Actor(name.replace("_", " "), parts[name], *pose, index) for name, pose in poses.items() if name in parts]


def _round_the_discs(spec: CycloidDriveSpec, parts: Mapping[str, Part]) -> list[Actor]:
    """The pins, the output pins and the housing."""
    loose = not (spec.housing and spec.housing.integral_pins)
    actors = [
        Actor("pin", parts["pin"], _STILL + each, _STILL)
        for each in centres(spec.pins * loose, spec.pin_circle_diameter)
    ]
    if pins := spec.output_pins:
        output = -_SHAFT / (spec.pins - 1)
        places = (each * np.exp(1j * output) for each in centres(pins.count, pins.circle_diameter))
        actors += [Actor("output pin", parts["output_pin"], place, output) for place in places]
    return [*actors, Actor("housing", parts["housing"], _STILL + 0j, _STILL)] if spec.housing else actors
