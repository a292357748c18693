"""The answer to "at what value does it just pass?"."""

from dataclasses import asdict, dataclass, field
from html import escape
from typing import Any, Literal


@dataclass(frozen=True)
class Solution:
    """The limiting value of one input. Every number is in `unit`, and `str()` says it all in words."""

    key: str
    value: float | None  # on the passing side of the limit; None where there is no limit to find
    unit: str  # the spec's own; empty for a plain number, or a factor on a whole load
    passes: Literal["below", "above", "always", "never"]
    given: float | None
    rule: str | None = None  # the rule that sets the limit, or that stands in the way
    case: str | None = None
    limited_by: Literal["rule", "validity", "missing-input"] | None = None
    rule_limit: float | None = None  # where the rule itself is missed, if that is not at `value`
    other_limit: float | None = None  # where passing ends in the other direction
    message: str = field(default="", repr=False)

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

    def __bool__(self) -> bool:
        return self.value is not None

    def __str__(self) -> str:
        return self.message

    def _repr_html_(self) -> str:
        first, *rest = map(escape, self.message.split("\n"))
        return f"<p><strong>{first}</strong>{''.join(f'<br>{line}' for line in rest)}</p>"
