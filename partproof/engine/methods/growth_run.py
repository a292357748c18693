"""Grows each case's crack through its load or its duty."""

from typing import Literal, NamedTuple

import numpy as np

from partproof.checks.arrays import Array, Mask
from partproof.checks.fracture.crack import Crack, Loading
from partproof.checks.fracture.critical import Critical, critical_size
from partproof.checks.fracture.plasticity import diagram_critical_size
from partproof.checks.growth.constant_amplitude import constant_amplitude_life
from partproof.checks.growth.laws import Law
from partproof.checks.growth.life import Ending, Index, Life, Limit, Swing, take, tips
from partproof.checks.growth.sequence import Stage, sequence_life, starts
from partproof.checks.growth.thresholds import Threshold, growth_rate
from partproof.engine.methods import stress
from partproof.engine.methods.crack import assessed_size, toughness_of
from partproof.engine.methods.crack_body import cracked_body, in_a_curved_wall
from partproof.engine.methods.crack_loads import peak_loads, residual_stress
from partproof.engine.methods.crack_states import pressurised
from partproof.engine.methods.fracture import peak
from partproof.engine.methods.fracture_plastic import collapse_loads, diagram_of
from partproof.engine.methods.growth_cycles import applied
from partproof.engine.methods.growth_law import law_of, retardation_of, threshold_of
from partproof.spec.batch import Batch

#: What makes a crack critical: linear elastic fracture, or the failure assessment diagram.
Criterion = Literal["elastic", "diagram"]

_ORDER_MATTERS_BELOW = 100  # passes in a life


class Grown(NamedTuple):
    life: Life
    least: Array  # the life from the worst place in the sequence to begin
    in_order: bool  # cycle by cycle, and not by integration


def cyclic_conditions(cases: Batch) -> list[Batch]:
    """The conditions that have cycles, or that were meant to."""
    return [
        each
        for each in cases.conditions()
        if stress.has_spectrum(each)
        or (_alternates(each).any() if each.given("load.min") else each.given("service.cycles"))
    ]


def _alternates(cases: Batch) -> Mask:
    return np.broadcast_to(stress.load_alternates.compute(cases).data, len(cases))


def credited_threshold(cases: Batch, long_crack: Mask) -> Threshold:
    return threshold_of(cases)._replace(credit=1.0 * (long_crack & (not cases.get("service.corrosive"))))


def grown(cases: Batch, small_size: Array, criterion: Criterion) -> Grown:
    long_crack = assessed_size(cases).data >= small_size * (1 - 1e-12)
    return cases.whole.once(_grown, long_crack.tobytes(), criterion)


def _grown(cases: Batch, long: bytes, criterion: Criterion) -> Grown:
    long_crack, conditions = np.frombuffer(long, bool), cyclic_conditions(cases) or cases.conditions()
    if len(conditions) == 1 and not stress.has_spectrum(conditions[0]):
        life = _integrated(conditions[0], long_crack, criterion, traced=len(cases) == 1)
        found = Grown(life, life.cycles, False)
    else:
        each = [
            _one_case(cases.take(slice(i, i + 1)), long_crack[i : i + 1], criterion, traced=len(cases) == 1)
            for i in range(len(cases))
        ]
        found = Grown(Life.joined([life for life, _ in each]), np.array([least for _, least in each]), True)
    found.life.ending[(found.life.ending == Ending.LEAK) & ~pressurised(cases)] = Ending.THROUGH_A_TUBE
    # A section that yields in compression is not the crack's doing.
    closed = np.all([peak(each).intensity == 0 for each in cases.conditions()], axis=0)
    closed &= found.life.cycles == 0
    found.life.cycles[closed], found.least[closed], found.life.ending[closed] = np.inf, np.inf, Ending.ARREST
    return found


def _integrated(cases: Batch, long_crack: Mask, criterion: Criterion, traced: bool) -> Life:
    crack, law, threshold = cracked_body(cases), law_of(cases), credited_threshold(cases, long_crack)
    swing = Swing(*(stresses[0] for stresses in worst_side(cases, law, threshold)[0]))
    size, limit = crack.fitted(assessed_size(cases).data), _limit(cases, criterion)
    return constant_amplitude_life(
        crack, size, swing, law, threshold, limit, _stops_at_far_face(cases), traced
    )


def worst_side(cases: Batch, law: Law, threshold: Threshold) -> tuple[Swing, Array, Array]:
    """The cycles on the face or plane where the crack grows fastest; their counts; the growth in each row."""
    crack, load = cracked_body(cases), applied(cases)
    a = crack.fitted(assessed_size(cases).data)

    def growth(swing: Swing) -> Array:
        # Among faces that are all below the threshold, the nearest to growing.
        rates = (
            growth_rate(*k, law, threshold) + 1e-12 * growth_rate(*k, law, Threshold())
            for k in tips(crack, a, swing)
        )
        total: Array = load.counts * sum(rates)
        return total

    amounts = np.array([growth(swing) for swing in load.sides])
    if len(load.sides) == 1:
        return load.sides[0], load.counts, amounts[0]
    worst = (amounts if load.by_row else amounts.sum(axis=1, keepdims=True)).argmax(axis=0)[None]
    stresses = np.take_along_axis(np.array(load.sides), worst[:, None], axis=0)[0]
    return Swing(*stresses), load.counts, np.take_along_axis(amounts, worst, axis=0)[0]


def _one_case(case: Batch, long_crack: Mask, criterion: Criterion, traced: bool) -> tuple[Life, float]:
    conditions, crack = cyclic_conditions(case), cracked_body(case)
    size = float(crack.fitted(assessed_size(case).data)[0])
    if not (conditions and size > 0):
        return Life.of(np.inf if size > 0 else np.nan, size, Ending.ARREST, crack.aspect), np.inf * size
    if len(conditions) == 1 and not stress.has_spectrum(conditions[0]):
        life = _integrated(conditions[0], long_crack, criterion, traced)
        return life, life.cycles[0]
    stages, growth = [], []
    for each in conditions:
        law, threshold = law_of(each), credited_threshold(each, long_crack)
        swing, counts, amounts = worst_side(each, law, threshold)
        counts, repeats = counts[:, 0], 1.0
        if not stress.has_spectrum(each):
            counts = each.number("service.cycles")
        elif len(conditions) > 1:
            repeats = float(each.number("service.repeats")[0])
        stages.append(Stage(Swing(*(stresses[:, 0] for stresses in swing)), counts, repeats, law, threshold))
        growth.append(amounts[:, 0] * (1.0 if stress.has_spectrum(each) else counts))
    rest = _limit(case, criterion), retardation_of(case), bool(_stops_at_far_face(case)[0])
    life = sequence_life(crack, size, stages, *rest, traced)
    least = life.cycles[0]
    if 0 < least < _ORDER_MATTERS_BELOW * sum(stage.cycles for stage in stages):
        others = (sequence_life(crack, size, begun, *rest).cycles[0] for begun in starts(stages, growth))
        least = min([least, *others])
    return life, least


def _stops_at_far_face(cases: Batch) -> Mask:
    """Under pressure the wall leaks. In a tube, a strip's solution would understate the through crack's K."""
    return pressurised(cases) | in_a_curved_wall(cases)


def _limit(cases: Batch, criterion: Criterion) -> Limit:
    """The crack is critical once any condition's peak would break it, wherever in the duty that falls."""
    limits = [_condition_limit(each, criterion) for each in cases.conditions()]

    def limit(crack: Crack, rows: Index) -> Critical:
        sizes, governs = zip(*(each(crack, rows) for each in limits), strict=True)
        first, each = np.argmin(sizes, axis=0), np.arange(len(rows))
        return Critical(np.array(sizes)[first, each], np.array(governs)[first, each])

    return limit


def _condition_limit(cases: Batch, criterion: Criterion) -> Limit:
    def loads_of(cases: Batch) -> list[Loading]:
        return list(cases.once(collapse_loads) if criterion == "diagram" else peak_loads(cases).data)

    loads, geometry = loads_of(cases), cracked_body(cases).geometry
    if cases.given("crack.angle"):  # as it grows, the crack turns square to the stress
        square = {key: value for key, value in cases.values.items() if key != "crack.angle"}
        loads += loads_of(Batch(cases.index, square))
    toughness = cases.spread(np.minimum(toughness_of(cases).data, law_of(cases).toughness))
    strength, residual = cases.number("material.yield_strength"), residual_stress(cases)
    diagram = diagram_of(cases) if criterion == "diagram" else None

    def limit(crack: Crack, rows: Index) -> Critical:
        some = [take(load, rows) for load in loads]
        if crack.geometry is not geometry:
            some = [face for load in some for face in _on_each_face(load)]
        if diagram is None:
            return critical_size(crack, some, toughness[rows], strength[rows])
        line = diagram.take(rows)._replace(plateau=cases.get("material.yield_plateau") is not False)
        return diagram_critical_size(crack, some, residual[rows], toughness[rows], line)

    return limit


def _on_each_face(load: Loading) -> list[Loading]:
    """A through crack has no solution for bending of the wall, so each face's stress is taken as uniform."""
    zero = np.zeros_like(load.membrane)
    return [
        Loading(
            load.membrane + side * load.bending,
            zero,
            load.opening_membrane + side * load.opening_bending,
            zero,
        )
        for side in ((1, -1) if load.bending.any() else (1,))
    ]
