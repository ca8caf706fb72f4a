"""Small files of each format that is read, and ways to write them."""

RECTANGLE = [(0, 0), (20.5, 0), (20.5, 10.25), (0, 10.25)]


def tags(*pairs):
    """Group codes and their values, as the lines of a DXF file."""
    return "".join(f"{item}\n" for item in pairs)


def polyline(points, layer="0", closed=True):
    """An LWPOLYLINE as a short script writes it, without subclass marks."""
    vertices = "".join(tags(10, x, 20, y) for x, y in points)
    return tags(0, "LWPOLYLINE", 8, layer, 90, len(points), 70, int(closed)) + vertices


def dxf(entities, unit=4, layers="", blocks=""):
    """A DXF file with those sections alone that have something to hold."""
    sections = {
        "HEADER": tags(9, "$INSUNITS", 70, unit) if unit else "",
        "TABLES": layers and tags(0, "TABLE", 2, "LAYER") + layers + tags(0, "ENDTAB"),
        "BLOCKS": blocks,
        "ENTITIES": entities,
    }
    held = (tags(0, "SECTION", 2, name) + body + tags(0, "ENDSEC") for name, body in sections.items() if body)
    return "".join(held) + tags(0, "EOF")


def block(name, entities):
    return tags(0, "BLOCK", 2, name, 10, 0, 20, 0) + entities + tags(0, "ENDBLK")


def svg(body, page='width="100mm" height="100mm" viewBox="0 0 100 100"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {page}>\n{body}\n</svg>\n'


DRAWING = dxf(
    polyline(RECTANGLE)
    + tags(42, 0.5, 0, "INSERT", 2, "pin", 10, 5, 20, 5, 41, 2, 50, 30, 70, 2, 44, 6, 210, 0, 220, 0, 230, -1)
    + tags(0, "SPLINE", 70, 8, 71, 3, 11, 30, 21, 0, 11, 35, 21, 4, 11, 40, 21, 1, 12, 1, 22, 1)
    + tags(
        0, "SPLINE", 71, 2, *(40, 0) * 3, *(40, 1) * 3, 41, 1, 41, 2, 41, 1, 10, 50, 20, 0, 10, 52, 20, 3, 10, 55, 20, 0
    )
    + tags(0, "POLYLINE", 70, 0, 0, "VERTEX", 10, 60, 20, 0, 42, 1, 0, "VERTEX", 10, 64, 20, 0, 0, "SEQEND")
    + tags(0, "ELLIPSE", 10, 9, 20, 20, 11, 3, 21, 1, 40, 0.5, 41, 0, 42, 3, 0, "LINE", 10, 1, 20, 30, 11, 2, 21, 31),
    layers=tags(0, "LAYER", 2, "Guides", 70, 1, 62, -7),
    blocks=block(
        "pin", tags(0, "CIRCLE", 10, 0, 20, 0, 40, 1, 0, "ARC", 8, "Guides", 10, 0, 20, 0, 40, 2, 50, 0, 51, 90)
    ),
)
PICTURE = svg(
    """<style>.off, g > #b {display: none} @media print {path {fill: none}}</style>
<defs><symbol id="s" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></symbol></defs>
<g id="a" transform="translate(5, 5) rotate(30 1 1) scale(2)">
<path d="M0 0h20v5a5 5 0 0 1-5 5C10 12 8 9 5 10s-2 1-3 0Q0 8 1 5t-1-2z"/>
<rect x="30" y="1" width="8" height="4" rx="1"/><ellipse class="off" cx="9" cy="30" rx="3" ry="2"/>
</g>
<use href="#s" x="70" y="70" width="10%" height="10"/>
<polygon points="80,0 90,0 85,9" transform="matrix(1 0 .1 1 0 0)"/><line x1="0" y1="90" x2="9" y2="95" stroke="red"/>"""
)
POINTS = "# Cam 7\nno;x;y\n;mm;mm\n1;1,5;-2\n2;30,25;0\n3;12;8,5 mm\n4;-4;0,125\n"
LIFTS = "angle [deg],lift (in.)\n0,0\n90,0.125\n180,0.25\n270,0.125\n360,0\n"
DESIGNS = 'Gears\n\nname,Teeth,Module (mm),remark\nA,20,2.5,"old, 3"\n#2 idler,30,2,\nB,40,3,\nTotal,60,5.5,\n'
