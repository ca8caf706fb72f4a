"""Phrases that messages about specs share."""

from collections.abc import Iterable
from difflib import get_close_matches

_LONGEST_QUOTE = 60
_LONGEST_LIST = 32


class ReadError(ValueError):
    """A piece of text does not read. Whoever knows where it stands turns this into a finding."""

    def __init__(self, message: str, code: str = "expression") -> None:
        super().__init__(message)
        self.code = code


def shortened(text: str) -> str:
    """A user's text, cut to a length that a message can hold."""
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def quoted(text: str) -> str:
    """A user's text, made short and printable, in backticks."""
    shown = "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in shortened(text))
    return f"`{shown}`"


def listed(words: Iterable[str], last: str = "or") -> str:
    """Words as a sentence lists them.

    >>> listed(["line", "arc", "kink"])
    '`line`, `arc` or `kink`'
    """
    shown = [quoted(word) for word in words]
    if len(shown) > _LONGEST_LIST:
        shown[_LONGEST_LIST:] = [f"{len(shown) - _LONGEST_LIST} more"]
    return f" {last} ".join(filter(None, (", ".join(shown[:-1]), "".join(shown[-1:]))))


def closest(word: str, choices: Iterable[str]) -> str | None:
    """The choice that `word` is probably a slip for."""
    by_lower = {choice.lower(): choice for choice in choices}
    word = word[:_LONGEST_QUOTE].lower()
    matches = get_close_matches(word, by_lower, n=1, cutoff=0.7)
    matches += [choice for choice in by_lower if word in (choice.rpartition(".")[2], *choice.split("_"))]
    matches += [choice for choice in by_lower if len(choice) > 3 and choice in word.split("_")[-1:]]
    return by_lower[matches[0]] if matches else None


def suggestion(word: str, choices: Iterable[str]) -> str:
    """The mend for an unknown word: the closest choice, or else all of them.

    >>> suggestion("presure_angle", ["module", "pressure_angle"])
    'Did you mean `pressure_angle`?'
    """
    choices = list(choices)
    match = closest(word, choices)
    return f"Did you mean {quoted(match)}?" if match else f"Use {listed(choices)}." if choices else "Remove it."
