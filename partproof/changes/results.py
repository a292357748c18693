"""Which results differ, read from their JSON."""

from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

from partproof.changes.change import Change, close
from partproof.report.numbers import digits_to_tell_apart, figures

Json = Mapping[str, Any]
MAX_CASES = 50


def changed_results(before: Json, after: Json) -> Iterator[Change]:
    if before["verdict"] != after["verdict"]:
        yield Change("verdict", "Verdict", before["verdict"], after["verdict"])
    several = max(before["case_count"], after["case_count"]) > 1
    old, new = ({rule["rule"]: rule for rule in result["rules"]} for result in (before, after))
    for name, rule in {**old, **new}.items():
        one, other = old.get(name), new.get(name)
        if _applies(one) or _applies(other):
            yield from _check(name, rule["title"], one, other, "its worst case" if several else "")
        if one and other and _applies(one) and _applies(other):
            case = other["case"] if several else None
            where = f"case {case}" if several else ""
            yield from _values(name, _values_of(before, case, name), _values_of(after, case, name), where)
    if several:
        cases = _cases(before, after)
        yield from islice(cases, MAX_CASES)
        if more := sum(1 for _ in cases):
            yield Change("cases", "Statuses of single cases", "…", "…", f"{more:,} more")


def _applies(check: Json | None) -> bool:
    return check is not None and check["status"] != "not-applicable"


def _check(name: str, title: str, one: Json | None, other: Json | None, where: str) -> Iterator[Change]:
    used = [check["utilisation"] if check else None for check in (one, other)]
    if one and other and one["status"] == other["status"] and _same(*used):
        return
    # Enough digits to tell the two from each other, and each from the limit.
    digits = max(_digits(*used), *(_digits(each, 1.0) for each in used))
    before, after = (
        check["status"] + ("" if each is None else f", utilisation {figures(float(each), digits)}")
        if check
        else None
        for check, each in zip((one, other), used, strict=True)
    )
    yield Change(name, title, before, after, where)


def _values_of(result: Json, case: str | None, rule: str) -> Json | None:
    """None where the result does not list the case."""
    listed = (each for each in result["cases"] if case in (None, each["name"]))
    return next((c["values"] for each in listed for c in each["checks"] if c["rule"] == rule), None)


def _values(rule: str, before: Json | None, after: Json | None, where: str) -> Iterator[Change]:
    if before is None or after is None:
        return
    for name in {**after, **before}:
        numbers = [values[name]["value"] if name in values else None for values in (before, after)]
        if not _same(*numbers):
            one, other = (_quantity(values.get(name), _digits(*numbers)) for values in (before, after))
            yield Change(f"{rule}: {name}", "", one, other, where)


def _cases(before: Json, after: Json) -> Iterator[Change]:
    earlier = {case["name"]: case for case in before["cases"]}
    for case in after["cases"]:
        if (old := earlier.get(case["name"])) is None:
            continue
        where = f"case {case['name']}"
        if old["verdict"] != case["verdict"]:
            yield Change("verdict", "Verdict", old["verdict"], case["verdict"], where)
        statuses = {check["rule"]: check["status"] for check in old["checks"]}
        for check in case["checks"]:
            if statuses.get(check["rule"], check["status"]) != check["status"]:
                yield Change(check["rule"], "", statuses[check["rule"]], check["status"], where)


def _same(one: Any, other: Any) -> bool:
    return close(one, other) if isinstance(one, float) and isinstance(other, float) else bool(one == other)


def _digits(one: Any, other: Any) -> int:
    if isinstance(one, float) and isinstance(other, float) and not close(one, other):
        return digits_to_tell_apart(one, other)
    return 4


def _quantity(quantity: Json | None, digits: int) -> str | None:
    if quantity is None:
        return None
    if isinstance(value := quantity["value"], bool):
        return str(value).lower()
    return f"{figures(float(value), digits)} {quantity['unit']}".strip()
