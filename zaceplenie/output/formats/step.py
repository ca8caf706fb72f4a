"""STEP, through build123d: a solid for each part, with one smooth face to a flank."""

import importlib
import io
import itertools
import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from primitives.piece import Piece
from primitives.plane import Floats, Points
from zaceplenie.output.beziers import BezierSpan, fitted, spans
from zaceplenie.output.extrusion import Extrusion, extrusions
from zaceplenie.output.files import ExportError
from zaceplenie.output.options import HELICAL_TOLERANCE, Options
from zaceplenie.output.sheet import Sheet

_SECTION_SHARE, _HELIX_SHARE = 1 / 2, 1 / 50
"""The shares of the tolerance for the section and for the helices, which cost little to follow closely."""
_NO_DATE = "2000-01-01T00:00:00"
_OCCURRENCE = re.compile(rb"(?<=NEXT_ASSEMBLY_USAGE_OCCURRENCE\(')\d+")
_NOT_PLAIN = re.compile(r"[^A-Za-z0-9 ._-]")


def write(sheet: Sheet, options: Options) -> bytes:
    """One solid, or an assembly of named solids. STEP declares its unit, which is the millimetre."""
    cad = _build123d()
    solids = [_solid(body, options.tolerance) for body in extrusions(sheet, options.face_width)]
    whole = solids[0] if len(solids) == 1 else cad.Compound(children=solids, label=_NOT_PLAIN.sub("_", sheet.title))
    stream = io.BytesIO()
    cad.export_step(whole, stream, write_pcurves=False, timestamp=_NO_DATE)
    # Open CASCADE numbers the parts of assemblies on from one file to the next.
    numbers = itertools.count(1)
    return _OCCURRENCE.sub(lambda _: b"%d" % next(numbers), stream.getvalue())


def _build123d() -> Any:
    try:
        return importlib.import_module("build123d")
    except ImportError as error:
        raise ExportError('STEP needs build123d. Install it with: pip install "zaceplenie[cad]"') from error


def _solid(body: Extrusion, tolerance: float) -> Any:
    cad, part, place = _build123d(), body.part, body.item.placement
    body.check_walls(max(tolerance, HELICAL_TOLERANCE))
    outline, *others = (spans(contour, _SECTION_SHARE * tolerance) for contour in part.contours)
    if part.twist is None:
        face = _face([_edges(each, 0.0) for each in (outline, *others)], bool(part.rim))
        solid = cad.Solid.extrude(face, (0, 0, body.width))
    else:
        solid = cad.Solid(cad.Shell(list(_twisted_faces(body, outline, others, tolerance))))
    if not solid.is_valid:
        raise ExportError(f"the {body.item.name} gives no valid solid, as where contours touch; use .stl or .3mf")
    solid = solid.moved(
        cad.Location((place.offset.real, place.offset.imag, body.floor), (0, 0, np.angle(place.factor, deg=True)))
    )
    solid.label = _NOT_PLAIN.sub("_", body.item.name)
    return solid


def _twisted_faces(
    body: Extrusion, outline: list[BezierSpan], straight: list[list[BezierSpan]], tolerance: float
) -> Iterator[Any]:
    """The walls, then the two ends. A wall's poles are those of its span, each moved by those of the helix."""
    cad = _build123d()
    for heights, factors, slides in _helices(body, tolerance):
        for span in outline:
            rows = factors[:, None] * span.poles + slides[:, None]
            yield cad.Face.make_bezier_surface([_lifted(row, z) for row, z in zip(rows, heights.tolist(), strict=True)])
    for edge in (edge for contour in straight for edge in _edges(contour, 0.0)):
        yield cad.Face.extrude(edge, (0, 0, body.width))
    for z in 0.0, body.width:
        teeth = [BezierSpan(body.sections(np.array([z]), span.poles)[0]) for span in outline]
        yield _face([_edges(contour, z) for contour in (teeth, *straight)], bool(body.part.rim))


def _helices(body: Extrusion, tolerance: float) -> Iterator[tuple[Floats, Points, Floats]]:
    """For each band of faces from the bottom up, the poles of the height, and of the section's turn and slide."""
    rise = body.width / body.halves
    for half in range(body.halves):

        def turn(share: Floats, half: int = half) -> Points:
            return body.motion((half + share) * rise)[0]

        for low, high, factors in fitted(turn, _HELIX_SHARE * tolerance / body.part.outline.size):
            heights = (half + np.linspace(low, high, factors.size)) * rise
            yield heights, factors, body.motion(heights)[1]


def _face(loops: list[list[Any]], rimmed: bool) -> Any:
    cad = _build123d()
    wires = [cad.Wire(edges) for edges in loops]
    return cad.Face(wires.pop(int(rimmed)), wires)


def _edges(contour: list[BezierSpan], z: float) -> list[Any]:
    """True lines and arcs wherever the contour has them, so that a bore is a cylinder."""
    edge, edges = _build123d().Edge, []
    for poles, turn in contour:
        if turn:
            arc = Piece(complex(poles[0]), complex(poles[-1]), turn)
            edges.append(edge.make_three_point_arc(*((*point, z) for point in arc.points)))
        else:
            edges.append((edge.make_line if poles.size == 2 else edge.make_bezier)(*_lifted(poles, z)))
    return edges


def _lifted(points: Points, z: float) -> list[tuple[float, float, float]]:
    return [(point.real, point.imag, z) for point in points.tolist()]
