"""How a case overrides what it inherits."""

from collections.abc import Mapping
from typing import Any

from partproof.spec.component import Case
from partproof.spec.creep import PARAMETER
from partproof.spec.keys import standard_key


def _parameter(rupture: Mapping[str, Any]) -> str | None:
    try:
        return PARAMETER.parse(rupture.get("parameter") or "larson-miller")
    except ValueError:
        return None  # validation refuses it


def override(inherited: Any, own: Any, name: str = "") -> Any:
    """Unvalidated data, merged key by key. A null drops the inherited key; a list or value replaces it."""
    if not (isinstance(inherited, Mapping) and isinstance(own, Mapping)):
        return own
    if "distribution" in own:
        return own
    key = standard_key(name) if name else None
    model = key.model if key else None if name else Case
    given = [word for word, value in own.items() if value is not None]
    hidden = {other for word in given for other in (model.clears if model else {}).get(word, ())}
    if name == "section" and "width" in hidden & inherited.keys():
        hidden.add("thickness")  # a plate's thickness is not the wall of the bar that replaces it
    if name == "material.rupture" and "parameter" in given and _parameter(own) != _parameter(inherited):
        hidden |= {"constant", "convergence_temperature"}  # each belongs to one parameter
    if "file" in given and model is None:
        return own  # one file's sheet and columns say nothing of another's
    merged = {word: value for word, value in inherited.items() if word not in hidden}
    for word, value in own.items():
        merged[word] = override(merged.get(word), value, f"{name}.{word}".lstrip("."))
    return merged
