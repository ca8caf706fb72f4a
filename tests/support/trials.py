"""Walk the keys of a spec, make up other values for them, and see whether the outcome differs."""

from functools import cached_property

from zaceplenie import SpecError, analyze
from zaceplenie.analysis.declarations import figures_of
from zaceplenie.spec.fields import Formula, Section, Spec
from zaceplenie.spec.paths import join_path
from zaceplenie.spec.shapes import keys_of, tag_of

GUESSES = (0.3, 2, 10, 25, 60, 0.02, 500)


def sites(value, steps=()):
    """Each key of each section in a spec, written or not: class, declaration, path and value."""
    if isinstance(value, Section):
        for name, declared in keys_of(type(value)).items():
            held = getattr(value, declared.attribute)
            if not declared.facts.is_tag and name not in keys_of(Spec):
                yield type(value), declared, join_path((*steps, name)), held
                yield from sites(held, (*steps, name))
    elif isinstance(value, tuple):
        for place, item in enumerate(value):
            yield from sites(item, (*steps, place))


def reachable(section, found):
    """Add a class, and every class that may be nested in it, to a set."""
    found.add(section)
    for declared in keys_of(section).values():
        shapes = [declared.shape]
        for shape in shapes:
            shapes += [inner for inner in (shape.items, shape.values) if inner and inner not in shapes]
            for inner in set(shape.sections) - found:
                reachable(inner, found)
    return found


def other_values(path, value, shape):
    """Changes to try at a path, the gentlest first."""
    if shape.takes(bool):
        yield path, not value
    elif isinstance(value, int):
        yield from ((path, other) for other in (value + 1, value - 1, 2 * value))
    elif isinstance(value, float):
        yield from ((path, other) for other in ((0.97 * value, 1.03 * value, 4 * value) if value else (0.02, 0.3)))
    elif isinstance(value, Formula):
        yield path, f"({value.text})*1.01 + 0.01"
    elif isinstance(value, Section):
        for _, declared, inner, held in sites(value):
            if "." not in inner and "[" not in inner:
                yield from other_values(f"{path}.{inner}", held, declared.shape)
    elif isinstance(value, tuple) and value:
        yield from other_values(f"{path}[{len(value) - 1}]", value[-1], shape.items)
    elif shape.is_numeric:
        yield from ((path, guess) for guess in GUESSES)
    yield from ((path, word) for word in shape.words if word != value)
    if value is None:
        yield from ((path, bare) for bare in bare_sections(shape))
        if shape.items:
            yield path, [GUESSES[0]] * (shape.size or 1)
        if shape.takes(str):
            yield from ((path, word) for word in ("root", "other"))
    else:
        yield path, None


def bare_sections(shape):
    """Each section that a key takes, with nothing written but its tag."""
    tags = [tag_of(section) for section in shape.sections]
    return [{tag.name: tag.default} if tag else {} for tag in tags]


class Outcome:
    """What a user can see of a spec, in stages from cheap to costly. Each is worked out once."""

    def __init__(self, spec):
        self.spec = spec
        self.result = analyze(spec)
        self.early_findings = self.findings()

    def findings(self):
        return {(finding.code, finding.path, finding.message) for finding in self.result.findings}

    @cached_property
    def shapes(self):
        parts = self.result.analysis.parts.items()
        contours = [(name, each) for name, part in parts for each in (part.outline, part.rim, *part.holes) if each]
        drawn = [(name, contour.sample(0.1).point.round(9).tolist()) for name, contour in contours]
        return drawn, [part.face_width for _, part in parts]

    def figure(self, name):
        try:
            return self.result.get(name)
        except SpecError as error:
            return str(error)

    def differs_from(self, other):
        names = figures_of(type(self.result.analysis))
        return (
            self.early_findings != other.early_findings
            or self.shapes != other.shapes
            or any(self.figure(name) != other.figure(name) for name in names)
            or self.findings() != other.findings()
        )
