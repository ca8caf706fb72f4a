"""The curves of a DXF file, exact, in the drawing's own numbers and seen from +z."""

import io
import logging
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextvars import ContextVar
from functools import partial
from typing import Any, NamedTuple

from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.math import Matrix44, Vec3

from primitives import Curve, GeometryError
from zaceplenie.findings import SpecError, fault
from zaceplenie.readers.data_file import DataFile
from zaceplenie.readers.dxf_entities import CURVES
from zaceplenie.readers.dxf_size import BINARY, has_more_entities
from zaceplenie.readers.limits import MAGNITUDE

MOST_ENTITIES = 100_000
_DEEPEST_BLOCK = 20
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 9: "mil", 13: "um", 14: "dm"}
_reading = ContextVar("reading", default=False)

# What ezdxf logs while we read is told as findings. Its other users, in any thread, keep their log.
logging.getLogger("ezdxf").addFilter(lambda record: not _reading.get())


class Sketch(NamedTuple):
    """What a drawing holds."""

    layers: dict[str, list[Curve]]
    hidden: set[str]
    """The layers that are switched off or frozen."""
    unit: str | None
    skipped: Counter[str]
    """How many entities of each type are no curves."""


def read_dxf(file: DataFile) -> Sketch:
    """The model space of a DXF file, with its blocks put in their places."""
    quiet = _reading.set(True)
    try:
        return _sketch(file)
    except SpecError:
        raise
    except Exception as error:  # On a damaged file, ezdxf raises errors of many kinds.
        cause = str(error).strip().rstrip(".")[:200] or type(error).__name__
        message = f"{file.name} cannot be read as DXF ({cause}). Save it again from CAD as DXF."
        raise fault("bad_file", message) from error
    finally:
        _reading.reset(quiet)


def _sketch(file: DataFile) -> Sketch:
    is_binary = file.content.startswith(BINARY)
    content = file.content if is_binary else _as_written(file)
    too_many = fault("limit", f"{file.name} has over {MOST_ENTITIES} entities. Save the profile alone.")
    if has_more_entities(content, MOST_ENTITIES):
        raise too_many
    document = Drawing.load(binary_tags_loader(content)) if is_binary else recover.read(io.BytesIO(content))[0]
    # Without a header ezdxf reports metres, which the file never said.
    unit = _UNITS.get(document.header.get("$INSUNITS", 0)) if b"$INSUNITS" in content else None
    hidden = {layer.dxf.name.casefold() for layer in document.layers if layer.is_off() or layer.is_frozen()}
    sketch = Sketch({}, hidden, unit, Counter())
    for count, (entity, matrix, layer) in enumerate(_placed(document.modelspace(), Matrix44(), "0", 0)):
        if count >= MOST_ENTITIES:
            raise too_many
        kind = entity.dxftype()
        if kind in CURVES:
            curves = CURVES[kind](entity, partial(_in_plane, matrix))
            sketch.layers.setdefault(layer, []).extend(curves)
        elif kind != "INSERT":
            sketch.skipped[kind] += 1
    return sketch


def _as_written(file: DataFile) -> bytes:
    """A text file as CAD writes it. An editor may have saved it in Unicode, whatever code page its header names."""
    content = file.content
    if b"\0" in content[:100] or content.decode("utf-8", "ignore").encode() == content:
        content = re.sub(r"[^\0-\x7f]", lambda found: f"\\U+{ord(found[0]):04X}", file.text).encode()
    return _plain_lines(content.lstrip())


def _plain_lines(content: bytes) -> bytes:
    """With one kind of line end, and no space before it. The lines are never all held as a list."""
    plain = io.BytesIO()
    plain.writelines(
        line.rstrip() + b"\n" for line in io.BytesIO(content.replace(b"\r\n", b"\n").replace(b"\r", b"\n"))
    )
    return plain.getvalue()


def _placed(entities: Iterable[Any], matrix: Matrix44, layer: str, depth: int) -> Iterator[tuple[Any, Matrix44, str]]:
    """Each entity, the matrix that takes it to the drawing, and its layer. In a block, layer 0 is the block's."""
    if depth > _DEEPEST_BLOCK:
        raise fault("limit", f"Blocks lie more than {_DEEPEST_BLOCK} deep, or inside themselves. Explode them in CAD.")
    for entity in entities:
        if not entity.dxf.is_supported("layer") or entity.dxf.get("invisible", 0):
            continue
        own = layer if entity.dxf.layer == "0" else entity.dxf.layer
        yield entity, matrix, own
        if entity.dxftype() == "INSERT":
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield copy, matrix, own
                yield from _placed(entity.block() or (), copy.matrix44() @ matrix, own, depth + 1)


def _in_plane(matrix: Matrix44, local: Any) -> complex:
    point = matrix.transform(Vec3(local))
    if not math.hypot(point.x, point.y) < MAGNITUDE:
        raise GeometryError("a coordinate is not a finite number")
    return complex(point.x, point.y)
