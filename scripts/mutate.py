"""Alters the rules or the mechanics in one place at a time, and counts what the validation cases notice.

    .venv/bin/python scripts/mutate.py rules
    .venv/bin/python scripts/mutate.py checks --sample 500

Each change is made in memory, in a forked child, so no file is touched. Those that go unnoticed are printed.
"""

import argparse
import ast
import copy
import gc
import importlib
import os
import pickle
import pkgutil
import random
import re
import signal
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from types import CodeType, FunctionType

import partproof.checks
from partproof.checks.growth import kernel, retardation, sequence
from partproof.engine import shelf
from partproof.engine.pack_file import KINDS
from partproof.errors import InputError
from partproof.validation.comparison import compare
from partproof.validation.suite import gather, suite_of

STEP = 1.1  # what a number is multiplied by
FITTING = re.compile(r"\.(fit|threshold_fit)$")  # these serve `partproof fit`, and no verdict
OPPOSITES = [
    (ast.Add, ast.Sub),
    (ast.Mult, ast.Div),
    (ast.BitAnd, ast.BitOr),
    (ast.And, ast.Or),
    (ast.Eq, ast.NotEq),
]
OPPOSITES += [(ast.Lt, ast.Gt), (ast.LtE, ast.GtE), ("min", "max"), ("minimum", "maximum"), ("sin", "cos")]
OPPOSITE = dict(OPPOSITES) | {second: first for first, second in OPPOSITES}
EDGE = {ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}


@dataclass
class Mutant:
    kind: str
    place: str
    apply: Callable[[], None]
    cases: list  # those that can notice it, cheapest first
    seconds: float = 5  # of processor time, beyond what those cases take


def changed_number(number):
    return number * STEP if number else 0.1


def changed_quantity(text):
    number, _, unit = text.partition(" ")
    return f"{changed_number(float(number)):.8g} {unit}".strip()


def alterations(node, in_rules):
    """(kind, attribute, new value) for one node of a syntax tree."""
    match node:
        case ast.Constant(value=int(number)) if not isinstance(number, bool) and not in_rules:
            yield "number", "value", number + 1
        case ast.Constant(value=int(number) | float(number)) if not isinstance(number, bool):
            yield "number", "value", changed_number(number)
        case ast.Call(func=ast.Name(id="quantity"), args=[ast.Constant(value=text)]):
            yield "quantity", "args", [ast.Constant(changed_quantity(text))]
        case ast.Compare(ops=[first, *rest]) if type(first) in OPPOSITE:
            yield "comparison reversed", "ops", [OPPOSITE[type(first)](), *rest]
            if in_rules and type(first) in EDGE:
                yield "equality included or not", "ops", [EDGE[type(first)](), *rest]
        case ast.BinOp(op=op) | ast.AugAssign(op=op) | ast.BoolOp(op=op) if type(op) in OPPOSITE:
            yield "operator", "op", OPPOSITE[type(op)]()
        case ast.Attribute(attr=name) if name in OPPOSITE:
            yield "operator", "attr", OPPOSITE[name]
        case ast.Name(id=name) if name in OPPOSITE:
            yield "operator", "id", OPPOSITE[name]


def sites(tree, in_rules):
    for number, node in enumerate(ast.walk(tree)):
        for kind, attribute, value in alterations(node, in_rules):
            altered = copy.copy(node)
            setattr(altered, attribute, value)
            said = f"{ast.unparse(node)[:70]} -> {ast.unparse(altered)[:70]}"
            yield (
                kind,
                node,
                f"{said} (column {node.col_offset})",
                partial(_altered, tree, number, attribute, value),
            )


def _altered(tree, number, attribute, value):
    setattr(list(ast.walk(tree))[number], attribute, value)  # in the child's copy of the tree
    return ast.fix_missing_locations(tree)


def rule_mutants(suite) -> Iterator[Mutant]:
    users = _users(suite.packs)
    for pack in suite.packs:
        for owner, holder, field in _fields(pack):
            affected = _affected(owner, users)
            cases = [case for case in suite.cases if _asserts(case) & affected]
            cases.sort(key=lambda case: owner not in _asserts(case))
            for kind, said, value in _rule_changes(holder, field):
                apply = partial(_change_pack, pack, holder, field, value)
                yield Mutant(kind, f"{pack.name}: {owner}: {said}", apply, cases)


def _fields(pack):
    """(the name that it belongs to, a model or a mapping, the field) for all that a verdict rests on."""
    for part, _ in pack.parts:
        for name, entry in part.parameters.items():
            yield from ((name, entry, "value"), (name, entry, "stricter"))
        yield from (("reliability.probability", part.limit_states, name) for name in part.limit_states)
        yield from ((name, step, "value") for name, step in part.definitions.items())
        for name, change in part.overrides.items():
            yield from ((name, change, field) for field in ("unless", "rests_on", "kind"))
        for rule in part.rules:
            yield from ((rule.id, rule, field) for field in ("when", "require", "rests_on", "kind"))
            yield from ((rule.id, step, "value") for step in rule.let.values())
            yield from ((rule.id, proviso, "require") for proviso in rule.valid)


def _rule_changes(holder, field):
    old = holder[field] if isinstance(holder, dict) else getattr(holder, field)
    if not old:
        return
    if field == "rests_on":
        for name in old:
            yield "rests_on entry dropped", f"without {name}", partial(tuple, [n for n in old if n != name])
    elif field == "kind":
        new = KINDS[KINDS.index(old) - 1]
        yield "kind", f"{old} -> {new}", lambda: new
    elif field == "stricter":
        yield "stricter reversed", f"not {old}", lambda: "lower" if old == "higher" else "higher"
    elif isinstance(holder, dict) or hasattr(holder, "stricter"):
        yield "parameter", f"{field} {old} -> {changed_quantity(old)}", partial(changed_quantity, old)
    else:
        for kind, _, said, altered in sites(ast.parse(" ".join(old.split()), mode="eval"), in_rules=True):
            yield kind, said, lambda altered=altered: ast.unparse(altered())


def _users(packs):
    """The words in each rule and definition."""
    words = {}
    for pack in packs:
        for owner, holder, field in _fields(pack):
            text = list(holder) if isinstance(holder, dict) else getattr(holder, field)
            words.setdefault(owner, set()).update(re.findall(r"[\w.]+", str(text).replace("-", "_")))
    return words


def _affected(name, users):
    found = {name}
    while (
        more := {user for user, words in users.items() if words & {n.replace("-", "_") for n in found}}
        - found
    ):
        found |= more
    return found


def _asserts(case):
    rules = {rule for expected in case.expected.values() for rule in expected}
    if b"parameters" in case.spec.data:
        rules |= set(re.findall(r"\w+", case.spec.data.decode()))
    return rules | ({case.solve.rule} if case.solve else set())


def _change_pack(pack, holder, field, value):
    (holder if isinstance(holder, dict) else holder.__dict__)[field] = value()
    read, altered = shelf._read_pack, replace(pack)  # a new object, so that it is compiled afresh
    shelf._read_pack = lambda source: altered if source.digest == pack.source.digest else read(source)
    shelf.load_packs([pack.name])


def check_mutants(suite) -> Iterator[Mutant]:
    reach = {case: in_child(partial(_lines_run, case, suite)) for case in suite.cases}
    sequenced = [case for case, run in reach.items() if sequence.__file__ in run and not case.pack]
    for found in pkgutil.walk_packages(partproof.checks.__path__, "partproof.checks."):
        if FITTING.search(found.name):
            continue
        module = importlib.import_module(found.name)
        compiled = module in (kernel, retardation)  # no trace sees these run, so they are interpreted
        for part, install, constant in _parts(module):
            for kind, node, said, alter in sites(part, in_rules=False):
                span = range(1, 10_000) if constant else range(node.lineno, node.end_lineno + 1)
                cases = [
                    c for c, run in reach.items() if any(n in span for n in run.get(module.__file__, ()))
                ]
                place = f"{found.name.removeprefix('partproof.')}:{node.lineno}: {said}"
                apply = partial(_change_code, alter, install, compiled)
                yield Mutant(kind, place, apply, sequenced if compiled else cases, 60 if compiled else 5)


def _parts(module):
    """(a tree, how to put it into effect once altered, whether it is a constant of the module)."""
    for top in ast.parse(Path(module.__file__).read_text("utf-8")).body:
        if isinstance(top, ast.Assign | ast.AnnAssign):
            yield top.value, partial(_change_constant, module, top), True
        for unit in top.body if isinstance(top, ast.ClassDef) else [top]:
            if isinstance(unit, ast.FunctionDef):
                yield from ((line, partial(_change_function, module, top, unit), False) for line in unit.body)


def _change_code(alter, install, interpret):
    alter()
    install()
    if interpret:
        kernel.compiled = lambda: kernel.advance


def _lines_run(case, suite):
    folder, lines = partproof.checks.__path__[0], {}

    def local(frame, event, _):
        lines.setdefault(frame.f_code.co_filename, set()).add(frame.f_lineno)
        return local

    sys.settrace(lambda frame, *_: local if frame.f_code.co_filename.startswith(folder) else None)
    compare(case, suite.inputs.packs)
    sys.settrace(None)
    return lines


def _change_function(module, top, unit):
    code = compile(ast.Module([unit], []), module.__file__, "exec")
    function = vars(module if unit is top else getattr(module, top.name))[unit.name]
    while not isinstance(function, FunctionType):
        function = next(getattr(function, n) for n in ("fget", "func", "__wrapped__") if hasattr(function, n))
    function.__code__ = next(c for c in code.co_consts if isinstance(c, CodeType) and c.co_name == unit.name)


def _change_constant(module, unit):
    names = dict(vars(module))
    exec(compile(ast.Module([unit], []), module.__file__, "exec"), names)
    for name, old in list(vars(module).items()):
        for other in [m for label, m in sys.modules.items() if label.startswith("partproof")]:
            if names[name] is not old and vars(other).get(name) is old:
                setattr(other, name, names[name])


def in_child(work, seconds=0):
    """What `work` returns, or None if it ran out of processor time."""
    reader, writer = os.pipe()
    if (child := os.fork()) == 0:
        try:
            signal.setitimer(signal.ITIMER_PROF, seconds)
            with os.fdopen(writer, "wb") as pipe:
                pickle.dump(work(), pipe)
        except BaseException:
            sys.excepthook(*sys.exc_info())
            os._exit(1)
        os._exit(0)
    os.close(writer)
    with os.fdopen(reader, "rb") as pipe:
        data = pipe.read()
    if os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) not in (0, -signal.SIGPROF):
        raise SystemExit("A change could not be tried.")
    return pickle.loads(data) if data else None


def fate(mutant, suite):
    try:
        mutant.apply()
    except InputError:
        return "refused at load"
    noticed = any(not each.agrees for case in mutant.cases for each in compare(case, suite.inputs.packs))
    return "noticed" if noticed else "unnoticed"


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("target", choices=["rules", "checks"])
    parser.add_argument("--sample", type=int, help="try only so many changes, chosen at random")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--again", type=Path, help="try only the changes that an earlier run printed")
    options = parser.parse_args()

    suite, cost = suite_of(gather()), {}
    for case in [*suite.cases, *suite.cases]:  # the first round pays for imports
        start = time.process_time()
        if not all(each.agrees for each in compare(case, suite.inputs.packs)):
            raise SystemExit(f"{case.name} disagrees before any change. Run `partproof validate --draft`.")
        cost[case] = time.process_time() - start
    suite = replace(suite, cases=sorted(suite.cases, key=cost.get))
    gc.collect()
    gc.freeze()
    mutants = list((rule_mutants if options.target == "rules" else check_mutants)(suite))
    print(f"There are {len(mutants)} changes.", flush=True)
    random.Random(options.seed).shuffle(mutants)
    mutants = mutants[: options.sample]
    if options.again:
        earlier = {line.partition(": ")[2] for line in options.again.read_text("utf-8").splitlines()}
        mutants = [mutant for mutant in mutants if f"{mutant.kind}: {mutant.place}" in earlier]
    tally = Counter()
    for number, mutant in enumerate(mutants, 1):
        allowed = mutant.seconds + 3 * sum(cost[case] for case in mutant.cases)
        outcome = (
            (in_child(partial(fate, mutant, suite), allowed) or "hung") if mutant.cases else "not reached"
        )
        tally[mutant.kind, outcome] += 1
        if outcome in ("unnoticed", "not reached"):
            print(f"{number} {outcome}: {mutant.kind}: {mutant.place}", flush=True)
    for (kind, outcome), count in sorted(tally.items()):
        print(f"{count:>5}  {kind}, {outcome}")


if __name__ == "__main__":
    main()
