"""What one trial costs. Work is counted, never timed, so that every machine finds the same remedies."""

from partproof.engine import nodes
from partproof.engine.describe import expressions, reachable
from partproof.engine.methods import growth
from partproof.engine.rules import RuleSet
from partproof.spec.batch import Batch
from partproof.spec.spectrum import Blocks, Samples

# The unit is the work of summing the damage of one row of a spectrum: roughly 10 ns.
CHEAP = 20_000  # up to here, many trials at once cost little more than one
CYCLE_BY_CYCLE = 5_000_000
_PASSES = 2_000  # through the spectrum, while a crack grows


def spectrum_rows(cases: Batch) -> int:
    tables = cases.values.values()
    samples = sum(len(table.values) for table in tables if isinstance(table, Samples))
    return samples + sum(len(table.cycles) for table in tables if isinstance(table, Blocks))


def _grows_a_crack(ruleset: RuleSet, rule: str | None) -> bool:
    rules = [ruleset.rules[rule]] if rule else ruleset.rules.values()
    used = reachable(node for each in rules for node in expressions(each))
    return any(isinstance(n, nodes.Call) and n.method.compute.__module__ == growth.__name__ for n in used)


def trial_cost(ruleset: RuleSet, rule: str | None, cases: Batch) -> int:
    """For one of the cases, under one rule or all."""
    rows = spectrum_rows(cases)
    in_order = rows > 0 or len(cases.conditions()) > 1
    if in_order and cases.given("material.growth") and _grows_a_crack(ruleset, rule):
        return CYCLE_BY_CYCLE + rows * _PASSES
    return rows + 1
