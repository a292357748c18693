"""The errors that users see: each says what is wrong, where, and what to do."""

import difflib
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass


class PartproofError(Exception):
    """A failure that is not the input's fault. Its text is written for the user."""


@dataclass(frozen=True)
class Problem:
    """One fault in a user's input. `message` says what is wrong and how to fix it."""

    message: str
    file: str | None = None
    line: int | None = None
    key: str | None = None

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        return printable(": ".join(part for part in (place, self.key, self.message) if part))


class InputError(PartproofError):
    """Bad input, with every problem that was found in it."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


_UNPRINTABLE = {"Cc", "Cs", "Zl", "Zp"}
_DIRECTION_OVERRIDES = frozenset("\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069")


def printable(text: str) -> str:
    """Users' text on one line, with anything that could steer a terminal spelt out."""
    if text.isprintable():
        return text
    return "".join(
        char.encode("unicode_escape").decode()
        if unicodedata.category(char) in _UNPRINTABLE or char in _DIRECTION_OVERRIDES
        else char
        for char in text
    )


def quoted(value: object, limit: int = 60) -> str:
    """A user's value for a message, cut short if it is long."""
    text = str(value)
    return f"'{text}'" if len(text) <= limit else f"'{text[:limit]}…'"


def suggestion(word: str, known: Iterable[str], listed: int = 16) -> str:
    """A sentence that offers the nearest known word, or else a short list of them all."""
    choices = {choice.lower(): choice for choice in known}
    # A key without its section; and xz, which is nearest in spelling to zz, but means zx.
    mirrored = word[:-2] + word[:-3:-1]
    meant = [name for name in choices if name.endswith(f".{word.lower()}") or name == mirrored.lower()]
    if near := meant or difflib.get_close_matches(word.lower()[:100], choices, n=1, cutoff=0.7):
        return f"Did you mean '{choices[near[0]]}'?"
    if not choices:
        return "Remove it."
    shown = ", ".join(list(choices.values())[:listed])
    return f"Use one of: {shown}{', …' if len(choices) > listed else '.'}"
