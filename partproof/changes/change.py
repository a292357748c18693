"""One difference between two records, and what counts as none."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

# The same quantity in another unit differs in its last digits.
TOLERANCE = 1e-9


@dataclass(frozen=True)
class Change:
    """`before` and `after` are for people to read. None means absent on that side."""

    name: str
    about: str
    before: str | None
    after: str | None
    where: str = ""  # which cases, unless it is all of them


def close(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=TOLERANCE)


def changed_texts(
    before: Mapping[str, str], after: Mapping[str, str], about: Mapping[str, str] | None = None
) -> Iterator[Change]:
    for name in {**after, **before}:
        if before.get(name) != after.get(name):
            yield Change(name, (about or {}).get(name, ""), before.get(name), after.get(name))
