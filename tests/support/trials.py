"""Walk the keys of a spec, make up other values for them, and see whether the outcome differs."""

import numpy as np

from zaceplenie import Result
from zaceplenie.results.declarations import figures_of
from zaceplenie.spec.fields import Formula, Section, Spec
from zaceplenie.spec.paths import join_path
from zaceplenie.spec.shapes import keys_of, tag_of

GUESSES = (2, 0.3, 25, 60)


def own_keys(section):
    """The keys of a class, but for its tag, metadata, `parameters` and `require`."""
    common = keys_of(Spec) if issubclass(section, Spec) else ()
    return [each for name, each in keys_of(section).items() if not each.facts.is_tag and name not in common]


def sites(value, steps=()):
    """Each key of each section in a spec, written or not: section, declaration and path."""
    if isinstance(value, Section):
        if isinstance(value, Spec):
            yield from sites(value.parameters, (*steps, "parameters"))
        for declared in own_keys(type(value)):
            yield value, declared, join_path((*steps, declared.name))
            yield from sites(getattr(value, declared.attribute), (*steps, declared.name))
    elif isinstance(value, tuple | dict):
        for place, item in value.items() if isinstance(value, dict) else enumerate(value):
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


def other_values(path, value, shape, *, written):
    """Changes to try at a path, the gentlest first, each as a path and its new value."""
    if isinstance(value, Section):
        for declared in sorted(own_keys(type(value)), key=lambda each: each.attribute not in value.written):
            inner = getattr(value, declared.attribute)
            if written and declared.attribute in value.written:
                yield from other_values(f"{path}.{declared.name}", inner, declared.shape, written=True)
            elif isinstance(inner, float):
                yield f"{path}.{declared.name}", _nearby(inner)[0]
    elif isinstance(value, tuple) and value and written:
        yield from other_values(f"{path}[{len(value) - 1}]", value[-1], shape.items, written=True)
    elif isinstance(value, dict):
        for name, item in value.items():
            yield from other_values(f"{path}.{name}", item, shape.values, written=True)
    else:
        yield from ((path, other) for other in _guesses(value, shape))
    yield from ((path, word) for word in shape.words if word != value)
    if written:
        yield path, None


def _guesses(value, shape):
    if shape.takes(bool):
        return [not value]
    if isinstance(value, int | float):
        return _nearby(value)
    if isinstance(value, Formula):
        return [f"({value.text})*1.01 + 0.01"]
    if isinstance(value, tuple) and value:
        return [[*value[:-1], other] for other in _nearby(value[-1])]
    tags = [tag_of(section) for section in shape.sections]
    bare = [{tag.name: tag.default} if tag else {} for tag in tags]
    return [*GUESSES * shape.is_numeric, *["other"] * shape.takes(str), *bare * (value is None)]


def _nearby(number):
    if isinstance(number, int):
        return number + 1, number - 1, 2 * number
    return (0.97 * number, 1.03 * number, 4 * number) if number else (0.02, 0.3)


class Outcome:
    """What a user can see of a spec, in stages from cheap to costly. Each is worked out once, when it is compared."""

    def __init__(self, spec, watch=()):
        self._stages, self._seen = _stages(Result(spec), watch), []

    def stage(self, place):
        """What a stage shows; None after the last."""
        if place == len(self._seen):
            self._seen.append(next(self._stages, None))
        return self._seen[place]

    def differs_from(self, other):
        """Whether any stage differs. This raises `SpecError` if one of the specs describes nothing possible."""
        place = 0
        while self.stage(place) == other.stage(place):
            if self.stage(place) is None:
                return False
            place += 1
        return True


def _stages(result, watch):
    def findings():
        return {(finding.code, finding.path, finding.message) for finding in result.findings}

    for path in watch:
        yield path, result.get(path)
    with result.placing_faults():
        parts = result.analysis.parts
        contours = [each for part in parts.values() for each in (part.outline, part.rim, *part.holes) if each]
    yield {name: part.face_width for name, part in parts.items()}
    yield [[(curve.label, np.round(curve.end, 9)) for curve in contour.unit] for contour in contours]
    with result.placing_faults():
        result.analysis.check()
    yield findings()
    for name in figures_of(type(result.analysis)):
        yield name, result.get(name)
    yield findings()
    yield [contour.sample(0.1).point.round(9).tolist() for contour in contours]
