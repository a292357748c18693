"""For each check that is missed, the change to each of its natural inputs that would make it pass."""

import logging
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

from partproof.engine import nodes
from partproof.engine.describe import reachable
from partproof.engine.pack_file import STATUSES
from partproof.engine.result import Check, Result
from partproof.errors import InputError, quoted
from partproof.solving.cost import CHEAP, trial_cost
from partproof.solving.levers import Lever, find_lever
from partproof.solving.search import Effort, Search
from partproof.solving.trials import DOUBTED, PASSED, SCATTER_MOVES, Trials
from partproof.spec.batch import Batch
from partproof.spec.dimensions import LENGTH
from partproof.spec.units import parse_unit

MOST_REMEDIES = 3
_MOST_LEVERS = 7  # tried for one check
_MOST_CHECKS = 12
_DIGITS = 3
_BATCHED = Effort(growth=1.7, at_once=100, divisions=8, tolerance=5e-4, thorough=False, most_trials=120)
_FRUGAL = Effort(growth=2.5, at_once=2, divisions=2, tolerance=2e-3, thorough=False, most_trials=30)
_WORK = 150_000_000  # for all the checks of a result: a second or two
_FEWEST_TRIALS = 8
_MOST_RESIZING = 10  # beyond this factor, a size is another design or no real inspection
_USUAL = (
    *("load.max", "section.thickness", "section.diameter", "section.area"),
    *("inspection.detectable_size", "crack.size", "section.width"),
)
# To change these would alter the verdict and leave the part as it is.
_ON_PAPER = ("parameters.", "material.temperature", "material.melting_point", "fatigue.")


@dataclass(frozen=True)
class Remedy:
    key: str  # as `solve --for` takes it
    text: str
    value: float  # in `unit`; a factor where the key is a whole load
    unit: str
    passes: bool  # False where the rule is then met, but the check is invalid or incomplete


@dataclass
class _Budget:
    left: int


_known: WeakKeyDictionary[Result, dict[str, list[Remedy]]] = WeakKeyDictionary()


def remedies(result: Result) -> dict[str, list[Remedy]]:
    """Up to three remedies for each requirement or validity rule that is missed, in its governing case.

    Each changes one input alone, and was confirmed by running the rule again. A rule with none is left out.
    """
    if result not in _known:  # the report and the terminal both ask
        _known[result] = _search_all(result)
    return {rule: list(found) for rule, found in _known[result].items()}


def _search_all(result: Result) -> dict[str, list[Remedy]]:
    missed = [c for c in result.summary.values() if c.missed and c.status in ("fail", "invalid")]
    missed = sorted(missed, key=lambda check: -STATUSES.index(check.status))[:_MOST_CHECKS]
    found, budget = {}, _Budget(_WORK)
    for check in missed:
        try:
            if some := _remedies(result, check, budget):
                found[check.rule.id] = some
        except Exception:  # advice must never cost the user a verdict
            logging.getLogger(__name__).debug("No remedies for %s", check.rule.id, exc_info=True)
    return found


def _remedies(result: Result, check: Check, budget: _Budget) -> list[Remedy]:
    place = result.governing_cases[check.rule.id]
    case = result.batch_of(place)
    cost = trial_cost(result.job.ruleset, check.rule.id, case)
    where = f" in case {quoted(result.job.cases.names[place])}" if result.case_count > 1 else ""
    found: list[Remedy] = []
    for lever in _levers(result, check, case):
        # A costly rule leaves some of the work for the others.
        if (left := int(0.9 * budget.left) // cost) < _FEWEST_TRIALS or len(found) == MOST_REMEDIES:
            break
        effort = _BATCHED if cost <= CHEAP // 10 and lever.batches(case) else _FRUGAL
        trials = Trials(result.job, lever, check.rule.id, [case])
        search = Search(trials, lever, replace(effort, most_trials=min(effort.most_trials, left)))
        if remedy := _remedy(search, trials, where):
            found.append(remedy)
        budget.left -= search.spent * cost
    return sorted(found, key=lambda remedy: not remedy.passes)


def _remedy(search: Search, trials: Trials, where: str) -> Remedy | None:
    lever, edges = search.lever, search.edges()
    edge = edges[0] if edges else search.nearest_miss()
    if edge is None or (number := search.rounded(edge, _DIGITS, PASSED if edges else DOUBTED)) is None:
        return None
    caveat = f" {SCATTER_MOVES}" if trials.moves_scatter() else ""
    if not edges:
        then = trials.obstacle(lever.inward(number))[1]
        if isinstance(then, str) or then.missed or then.utilisation is None:
            return None
        caveat += f" The rule is then met, but the check is {then.status}."
    verb = "Raise" if lever.inward(number) > lever.start else "Lower"
    if lever.scales:
        subject = {"load": "the whole load", "duty": "every load of the duty"}.get(lever.name, lever.name)
        change = f"{verb} {subject} to {lever.words(number)}"
    else:
        given = lever.words(float(f"{lever.outward(lever.start):.6g}"))
        change = f"{verb} {lever.name} from {given} to {lever.words(number)}"
    return Remedy(lever.name, f"{change}{where}.{caveat}", number, lever.unit, bool(edges))


def _levers(result: Result, check: Check, case: Batch) -> list[Lever]:
    found: dict[str, Lever] = {}
    for name in dict.fromkeys(_in_this_case(name, check, case) for name in _natural_inputs(check)):
        if case.given(name) and len(found) < _MOST_LEVERS:
            with suppress(InputError):
                lever = find_lever(result.job, case, name)
                if parse_unit(lever.unit).dimension == LENGTH and lever.start > 0:
                    low, high = lever.start / _MOST_RESIZING, lever.start * _MOST_RESIZING
                    lever = replace(lever, bounds=(max(lever.bounds[0], low), min(lever.bounds[1], high)))
                found.setdefault(lever.key, lever)
    return list(found.values())


def _natural_inputs(check: Check) -> Iterator[str]:
    """Those that the rule names, and then those that it reads."""
    yield from check.rule.entry.levers
    used = reachable([check.rule.require])
    read = [node.key.name for node in used if isinstance(node, nodes.Input) and node.key.measure]
    calls = any(isinstance(node, nodes.Call) for node in used)  # what a method reads is not declared
    yield from (name for name in _USUAL if calls or name in read)
    read = [name for name in read if not name.startswith(_ON_PAPER)]
    yield from sorted(read, key=lambda name: name.startswith("material."))


def _in_this_case(name: str, check: Check, case: Batch) -> str:
    """A rule names `load.max` whatever form the load takes."""
    if case.given("duty"):
        own = f"duty.{(check.condition or 0) + 1}.{name}"
        if name in ("load", "load.max", "load.blocks", "load.history"):
            return "duty"
        return own if case.given(own) and (check.condition is not None or not case.given("duty.2")) else name
    alternates = any(case.number(f"load.min.{part}")[0] for part in case.under("load.min"))
    if name in ("load.blocks", "load.history") or (
        name == "load.max" and (alternates or not case.given(name))
    ):
        return "load"
    return name
