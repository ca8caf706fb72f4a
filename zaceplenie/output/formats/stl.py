"""Binary STL: each part as a solid, from z = 0 to its face width."""

import numpy as np

from zaceplenie.output.facets import faceted
from zaceplenie.output.files import ExportError
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Sheet
from zaceplenie.output.solids import is_closed

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attributes", "<u2")])


def write(sheet: Sheet, options: Options) -> bytes:
    """A watertight solid for each part."""
    triangles = np.concatenate(faceted(sheet, options))
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    facets = np.zeros(len(triangles), _FACET)
    facets["corners"] = triangles
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
    if len(sheet.items) > 1 and not is_closed(facets["corners"]):
        raise ExportError("the parts share edges, and make no closed solid together; export each by itself")
    header = f"Zaceplenie, units: {options.units}".encode().ljust(80)
    return header + len(facets).to_bytes(4, "little") + facets.tobytes()
