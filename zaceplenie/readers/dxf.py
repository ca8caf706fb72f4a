"""The curves of a DXF file, exact, in the drawing's own numbers and seen from +z."""

from collections.abc import Iterable, Iterator
from itertools import pairwise, product

from attrs import define, field

from primitives import GeometryError
from zaceplenie.findings import fault
from zaceplenie.readers import limits
from zaceplenie.readers.data_file import DataFile
from zaceplenie.readers.dxf_entities import CURVES, own_plane
from zaceplenie.readers.dxf_records import DxfRecord, records
from zaceplenie.readers.frame import Frame
from zaceplenie.readers.sketch import FileCurves, Layer, too_large

_DEEPEST_BLOCK = 20
_UNITS = (
    *(None, "in", "ft", "mi", "mm", "cm", "m", "km", "µin", "mil", "yd", "Å", "nm", "um", "dm", "dam", "hm", "Gm"),
    *("au", "ly", "pc", "US survey ft", "US survey in", "US survey yd", "US survey mi"),
)
"""By the code in `$INSUNITS`."""
_LAYER, _NAME, _INVISIBLE, _COLOUR, _ON_PAPER = 8, 2, 60, 62, 67
_PARTS_OF_ENTITIES = {"VERTEX", "SEQEND", "ATTRIB"}


@define
class _Document:
    """The sections that bear on the curves. Names are in lower case, as CAD tells them apart by nothing else."""

    unit: str | None = None
    off: set[str] = field(factory=set)
    frozen: set[str] = field(factory=set)
    model: list[DxfRecord] = field(factory=list)
    blocks: dict[str, tuple[DxfRecord, list[DxfRecord]]] = field(factory=dict)


def read_dxf(file: DataFile) -> FileCurves:
    """The model space of a DXF file of any version, with its blocks put in their places."""
    document = _document(file)
    sketch = FileCurves(file.name, document.unit)
    _draw(sketch, document, document.model, Frame(), Layer(("0",)), 0)
    return sketch


def _document(file: DataFile) -> _Document:
    document, section, last = _Document(), "", None
    entities: list[DxfRecord] | None = document.model
    vertices: list[DxfRecord] | None = None
    for last in records(file):
        record, name = last, last.text(_NAME).casefold() if last.type not in CURVES else ""
        if record.type == "SECTION":
            section, entities = name, document.model if name == "entities" else None
            document.unit = _unit(record) or document.unit
        elif record.type in ("ENDSEC", "ENDBLK", "EOF"):
            section = section if record.type == "ENDBLK" else ""
            entities = None if section == "blocks" else document.model
        elif record.type == "LAYER":
            document.off |= {name} if record.number(_COLOUR) < 0 else set()
            document.frozen |= {name} if record.flags() & 1 else set()
        elif record.type == "BLOCK":
            entities = document.model if name in ("*model_space", "$model_space") else []
            document.blocks[name] = record, entities
        elif record.type == "VERTEX" and vertices is not None:
            vertices.append(record)
            _check_count(file, vertices, limits.CURVES, "points")
        elif entities is not None and record.type not in _PARTS_OF_ENTITIES and _is_shown(record):
            # A block that is too large is a fault only where it is used, and what is kept of it then shows that.
            entities += [record] * (len(entities) <= limits.ENTITIES)
            _check_count(file, document.model, limits.ENTITIES, "entities")
        if record.type != "VERTEX":
            vertices = [] if record.type == "POLYLINE" else None
            record.vertices = () if vertices is None else vertices
    if last is None:
        raise fault("bad_file", f"{file.name} holds no DXF records. Save it again from CAD as DXF.")
    if section in ("header", "tables", "blocks", "entities"):
        raise last.fault(f"the file is cut short in its {section.upper()} section")
    return document


def _check_count(file: DataFile, held: list[DxfRecord], limit: int, things: str) -> None:
    if len(held) > limit:
        raise too_large(file.name, limit, things)


def _unit(header: DxfRecord) -> str | None:
    for (_, variable, _), (_, value, line) in pairwise(header.tags):
        if variable.upper() == "$INSUNITS":
            code = header.as_number(value, line)
            return _UNITS[int(code)] if code in range(len(_UNITS)) else None
    return None


def _is_shown(entity: DxfRecord) -> bool:
    return not (entity.number(_INVISIBLE) or entity.number(_ON_PAPER))


def _draw(
    sketch: FileCurves, document: _Document, entities: Iterable[DxfRecord], frame: Frame, outer: Layer, depth: int
) -> None:
    """In a block, layer 0 is that of its reference. A frozen layer hides all of a block; one that is off does not."""
    if depth > _DEEPEST_BLOCK:
        raise fault("limit", f"Blocks lie more than {_DEEPEST_BLOCK} deep, or inside themselves. Explode them in CAD.")
    for entity in entities:
        name = entity.text(_LAYER, "0")
        name = outer.names[0] if name == "0" else name
        key = name.casefold()
        try:
            if entity.type == "INSERT":
                layer = Layer((name,), outer.hidden_by | ({key} & document.frozen))
                for placed, block in _copies(sketch, document, entity, frame):
                    _draw(sketch, document, block, placed, layer, depth + 1)
                continue
            sketch.count_entity()
            if entity.type in CURVES:
                sketch.count_curves(len(entity.vertices) or len(entity.tags) // 3)
                hidden = {key} if key in document.off or key in document.frozen else set()
                layer = Layer((name, *sorted(outer.hidden_by)), outer.hidden_by | hidden)
                sketch.add(layer, CURVES[entity.type](entity, frame))
            else:
                sketch.skipped[entity.type] += 1
        except GeometryError as cause:
            raise entity.fault(f"in this {entity.type}, {cause}") from cause


def _copies(
    sketch: FileCurves, document: _Document, insert: DxfRecord, frame: Frame
) -> Iterator[tuple[Frame, list[DxfRecord]]]:
    """The frame and the entities of each copy of a block, of which one reference may set out rows and columns."""
    name = insert.text(_NAME)
    if name.casefold() not in document.blocks:
        sketch.count_entity()
        sketch.skipped[f"a reference to the missing block {name}"] += 1
        return
    block, entities = document.blocks[name.casefold()]
    _check_count(insert.file, entities, limits.ENTITIES, "entities")
    grid = own_plane(insert, frame).moved(*insert.point(10)).turned(insert.number(50))
    scales = [insert.number(code, 1.0) or 1.0 for code in (41, 42, 43)]
    base = [-coordinate for coordinate in block.point(10)]
    steps = insert.number(44), insert.number(45)
    counts = [min(max(int(insert.number(code)), 1), limits.ENTITIES + 1) for code in (70, 71)]
    for column, row in product(*(range(count if step else 1) for count, step in zip(counts, steps, strict=True))):
        sketch.count_entity()
        yield grid.moved(column * steps[0], row * steps[1]).scaled(*scales).moved(*base), entities
