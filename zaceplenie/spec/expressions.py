"""Parse arithmetic into a tree. Only numbers, names and the whitelist have a place in the grammar."""

import re
from functools import lru_cache, reduce
from typing import Any, TypeAlias

from zaceplenie.findings.wording import ReadError, quoted, suggestion
from zaceplenie.readers import limits
from zaceplenie.spec.functions import CONSTANTS, FUNCTIONS

Tree: TypeAlias = float | str | tuple[Any, ...]
"""A number, a name, or an operator or function followed by the trees of its arguments."""

NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
NAME = r"[^\W\d]\w*"
_TOKEN = re.compile(rf"(?P<number>{NUMBER})\s*°?|(?P<name>{NAME}(?:\.\w+|\[-?[0-9]+\])*)|(?P<sign>\*\*|\S)")
_TOO_DEEP = f"The expression is more than {limits.EXPRESSION_DEPTH} operations deep. Split it, using `parameters`."


@lru_cache(maxsize=4096)
def parse(text: str) -> Tree:
    """The tree of an expression.

    >>> parse("2*sin(t)^2")
    ('*', 2.0, ('^', ('sin', 't'), 2.0))
    """
    refuse_length(text)
    tree = _Parser(text).whole()
    level, depth = [tree], 0
    while level := [branch for node in level if isinstance(node, tuple) for branch in node[1:]]:
        depth += 1
    if depth > limits.EXPRESSION_DEPTH:
        raise ReadError(_TOO_DEEP, "limit")
    return tree


def refuse_length(text: str) -> None:
    """Raise if a text is too long to be read as an expression."""
    if len(text) > limits.EXPRESSION_LENGTH:
        raise ReadError(
            f"The expression has {len(text)} characters; the limit is {limits.EXPRESSION_LENGTH}. "
            "Split it, using `parameters`.",
            "limit",
        )


def names_in(tree: Tree) -> frozenset[str]:
    """The names that a tree depends on."""
    names, seen, waiting = set(), set(), [tree]
    while waiting:
        node = waiting.pop()
        if isinstance(node, str):
            names.add(node)
        elif isinstance(node, tuple) and id(node) not in seen:
            seen.add(id(node))
            waiting.extend(node[1:])
    return frozenset(names)


class _Parser:
    """Recursive descent, one method to a level of precedence."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = [(str(match.lastgroup), match[match.lastgroup or 0]) for match in _TOKEN.finditer(text)][::-1]
        self.depth = 0

    def whole(self) -> Tree:
        tree = self.sum()
        if self.tokens:
            raise self.unexpected("an operator such as `*`")
        return tree

    def sum(self) -> Tree:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = (sign, tree, self.product())
        return tree

    def product(self) -> Tree:
        tree = self.power()
        while sign := self.take("*", "/"):
            tree = (sign, tree, self.power())
        return tree

    def power(self) -> Tree:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            raise ReadError(_TOO_DEEP, "limit")
        if sign := self.take("+", "-"):
            tree = self.power() if sign == "+" else ("*", -1.0, self.power())
        else:
            tree = self.atom()
            if self.take("^", "**"):
                tree = ("^", tree, self.power())
        self.depth -= 1
        return tree

    def atom(self) -> Tree:
        if self.take("("):
            return self.closed(self.sum())
        if not self.tokens or self.tokens[-1][0] == "sign":
            raise self.unexpected("a number or a name")
        category, token = self.tokens.pop()
        if category == "number":
            return float(token)
        return self.call(token) if self.take("(") else CONSTANTS.get(token, token)

    def call(self, name: str) -> Tree:
        if name not in FUNCTIONS:
            raise ReadError(f"There is no function {quoted(name)}. {suggestion(name, FUNCTIONS)}")
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        if name in ("min", "max") and len(arguments) > 1:
            return self.closed(reduce(lambda first, second: (name, first, second), arguments))
        wanted = len(FUNCTIONS[name].partials)
        if len(arguments) != wanted:
            raise ReadError(
                f"`{name}` takes {('one argument', 'two arguments')[wanted - 1]}, not {len(arguments)}. "
                "Commas part arguments; write decimals with a point."
            )
        return self.closed((name, *arguments))

    def closed(self, tree: Tree) -> Tree:
        if not self.take(")"):
            raise self.unexpected("`)`")
        return tree

    def take(self, *signs: str) -> str | None:
        return self.tokens.pop()[1] if self.tokens and self.tokens[-1][1] in signs else None

    def unexpected(self, wanted: str) -> ReadError:
        found = self.tokens[-1][1] if self.tokens else None
        place = f"before {quoted(found)}" if found else "at its end"
        hint = " In an expression, write decimals with a point." if found == "," else ""
        return ReadError(f"{quoted(self.text)} is not a number or an expression: it needs {wanted} {place}.{hint}")
