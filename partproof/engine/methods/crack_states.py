"""The load states that matter to a crack: the extremes of a load, less those that others outweigh."""

from collections.abc import Iterable
from contextlib import suppress

import numpy as np

from partproof.checks.arrays import Mask
from partproof.checks.fracture.crack import Loading
from partproof.engine.methods.spectrum import spectrum_extremes
from partproof.engine.methods.stress import Components, components, has_spectrum, resolve
from partproof.spec.batch import Batch, Missing


def extreme_components(cases: Batch) -> list[Components]:
    if has_spectrum(cases):
        return list(spectrum_extremes(cases))
    return [components(cases, which) for which in (("max", "min") if cases.given("load.min") else ("max",))]


def components_in_service(cases: Batch) -> set[str]:
    names: set[str] = set()
    for each in cases.conditions():
        with suppress(Missing):  # the rules that need a load name it
            names.update(name for parts in extreme_components(each) for name in parts)
    return names


def pressurised(cases: Batch) -> Mask:
    found = np.zeros(len(cases), bool)
    for each in cases.conditions():
        for parts in extreme_components(each):
            if (pressure := resolve(each, parts).pressure) is not None:
                found |= pressure.reshape(-1, len(cases)).any(axis=0)
    return found


def contenders(loadings: Iterable[Loading]) -> list[Loading]:
    """Those that could be the worst at some size of crack."""
    loads = [row for load in loadings for row in _rows(load)]
    if len(loads) > 16:  # comparing every pair would cost more than it saves
        return loads
    kept: list[Loading] = []
    for load in loads:
        if not any(_outweighs(other, load) for other in kept):
            kept = [*(other for other in kept if not _outweighs(load, other)), load]
    return kept


def _outweighs(load: Loading, other: Loading) -> bool:
    alike = np.array_equal(load.bending, other.bending) and (load.bending >= 0).all()
    larger = (load.membrane >= abs(other.membrane)) & (load.opening_membrane >= other.opening_membrane)
    return bool(alike and larger.all())


def _rows(load: Loading) -> list[Loading]:
    """The states of a spectrum, less those that lie between others."""
    if load.membrane.ndim == 1:
        return [load]
    stresses = np.array(load)
    if np.ptp(load.membrane, axis=0).any() and np.ptp(load.bending, axis=0).any():
        return [Loading(*row) for row in np.unique(stresses.swapaxes(0, 1), axis=0)]
    carried, opening = load.membrane + load.bending, load.opening_membrane + load.opening_bending
    picks = (carried.argmax(axis=0), carried.argmin(axis=0), opening.argmax(axis=0))
    return [Loading(*stresses[:, pick, np.arange(len(pick))]) for pick in picks]
