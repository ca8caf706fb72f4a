"""The conditions of `require`: comparisons of results, joined by `and` and `or`."""

import re
from functools import lru_cache

from attrs import frozen

from zaceplenie.findings.wording import ReadError, quoted
from zaceplenie.readers.text import plain
from zaceplenie.spec.expressions import Tree, names_in, refuse_length
from zaceplenie.spec.numbers import Scope, parse_quantity
from zaceplenie.spec.units import Unit

WORDS = {"true": True, "false": False, "null": None}
_RELATION = re.compile(r"(<=|>=|==|!=|=<|=>|<|>|=)")
_SPELLINGS = {"=": "==", "=<": "<=", "=>": ">="}
_EXAMPLE = "Write a comparison, such as `mesh.contact_ratio >= 1.4` or `not geometry.undercut`."


@frozen
class Side:
    """One side of a comparison: an expression with its unit, or a word in quotes."""

    tree: Tree
    unit: Unit | None = None
    word: str | None = None


@frozen
class Comparison:
    """Two sides and the relation that must hold between them."""

    left: Side
    relation: str
    right: Side


@frozen
class Condition:
    """It holds if all the comparisons of any one alternative do."""

    alternatives: tuple[tuple[Comparison, ...], ...]

    @property
    def names(self) -> list[str]:
        """The results and parameters that it speaks of."""
        sides = (side for group in self.alternatives for each in group for side in (each.left, each.right))
        return list(dict.fromkeys(name for side in sides for name in sorted(names_in(side.tree)) if name not in WORDS))


@lru_cache(maxsize=1024)
def parse_condition(text: str) -> Condition:
    """Read a condition.

    >>> parse_condition("1.2 <= mesh.contact_ratio < 2 and not pinion.geometry.undercut").names
    ['mesh.contact_ratio', 'pinion.geometry.undercut']
    """
    refuse_length(text)
    condition = Condition(
        tuple(
            tuple(each for clause in re.split(r"\band\b", alternative) for each in _comparisons(clause.strip()))
            for alternative in re.split(r"\bor\b", plain(text))
        )
    )
    if not condition.names:
        raise ReadError(f"{quoted(text)} names no result. {_EXAMPLE}")
    return condition


def _comparisons(clause: str) -> list[Comparison]:
    pieces = _RELATION.split(clause)
    negated = re.match(r"not\b", clause)
    if len(pieces) == 1:
        flag = _side(clause.removeprefix("not") if negated else clause)
        if isinstance(flag.tree, str):
            return [Comparison(flag, "==", Side("false" if negated else "true"))]
    if len(pieces) == 1 or negated:
        mend = "Inside `[…]` a comma parts conditions: write decimals with a point." if clause.isdigit() else _EXAMPLE
        raise ReadError(f"{quoted(clause)} is not a condition. {mend}")
    sides = [_side(piece) for piece in pieces[::2]]
    relations = [_SPELLINGS.get(relation, relation) for relation in pieces[1::2]]
    return [Comparison(*each) for each in zip(sides, relations, sides[1:], strict=False)]


def _side(text: str) -> Side:
    text = text.strip()
    if not text:
        raise ReadError(f"A side of the condition is missing. {_EXAMPLE}")
    if text.lower() in WORDS:
        return Side(text.lower())
    if match := re.fullmatch(r"(['\"])(.*)\1", text):
        return Side(0.0, word=match[2])
    return Side(*parse_quantity(text, Scope()))
