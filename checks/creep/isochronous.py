"""Creep strain read from isochronous curves (Hearn, Mechanics of Materials 2, section 11.2.2).

A curve is the points that share a temperature and a time. The logarithm of the strain is interpolated in
log stress, log time and 1/T. Nothing is extrapolated: the nearest edge of the data is read instead, which
overstates the strain of a milder service and understates that of a harsher one.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from partproof.checks.arrays import Array, Mask
from partproof.checks.creep.conditions import SAME_STRESS, SAME_TEMPERATURE
from partproof.checks.regression import FitError, levels, require_positive

Rows: TypeAlias = NDArray[np.intp]

_SAME_TIME = 1e-3  # as a fraction: 8760 h is a year


@dataclass(frozen=True)
class Reading:
    strain: Array
    milder: Mask  # than the data, in stress, time or temperature
    harsher: Mask


@dataclass(frozen=True, eq=False)
class IsochronousCurves:
    stress: Array  # MPa
    temperature: Array  # K
    time: Array  # h
    strain: Array  # creep strain alone, without the strain on loading

    def validate(self) -> None:
        """Raises FitError unless strain rises with stress along every curve."""
        require_positive(stress=self.stress, temperature=self.temperature, time=self.time, strain=self.strain)
        for rows in self.curves():
            rising = (np.diff(self.stress[rows]) > 0) & (np.diff(self.strain[rows]) > 0)
            if not rising.all():
                first, second = sorted(rows[np.argmin(rising) :][:2] + 1)
                raise FitError(
                    f"Points {first} and {second} share a temperature and a time, but strain does not rise "
                    "with stress between them. Check them."
                )

    def curves(self) -> Iterator[Rows]:
        """The rows of each curve in order of stress, coolest and then shortest first."""
        everything = np.arange(len(self.stress))
        for hot in _groups(everything, self.temperature, SAME_TEMPERATURE):
            for rows in _groups(hot, np.log(self.time), _SAME_TIME):
                yield rows[np.argsort(self.stress[rows], kind="stable")]

    def read(self, stress: ArrayLike, temperature: ArrayLike, time: ArrayLike) -> Reading:
        asked = np.broadcast_arrays(np.abs(stress), np.asarray(temperature), np.asarray(time))
        with np.errstate(divide="ignore"):
            log_stress, kelvin, log_time = np.log(asked[0]), asked[1].astype(float), np.log(asked[2])

        def by_stress(rows: Rows) -> Reading:
            rows = rows[np.argsort(self.stress[rows])]
            knots = np.log(self.stress[rows])
            strain = np.exp(np.interp(log_stress, knots, np.log(self.strain[rows])))
            return Reading(strain, *_beyond(log_stress, knots, SAME_STRESS))

        def by_time(rows: Rows) -> Reading:
            return _across(rows, np.log(self.time), log_time, _SAME_TIME, by_stress, np.positive)

        everything = np.arange(len(self.stress))
        return _across(everything, self.temperature, kelvin, SAME_TEMPERATURE, by_time, lambda t: -1 / t)


def _groups(rows: Rows, values: Array, tolerance: float) -> list[Rows]:
    knots = levels(values[rows], tolerance)
    group = np.searchsorted(knots, values[rows], side="right") - 1
    return [rows[group == index] for index in range(len(knots))]


def _beyond(asked: Array, knots: Array, tolerance: float) -> tuple[Mask, Mask]:
    return asked < knots[0] - tolerance, ~(asked <= knots[-1] + tolerance)


def _across(
    rows: Rows,
    values: Array,
    asked: Array,
    tolerance: float,
    read: Callable[[Rows], Reading],
    scale: Callable[[Array], Array],
) -> Reading:
    """Interpolates between the readings of the groups of rows that share a value."""
    groups = _groups(rows, values, tolerance)
    knots = np.array([values[group].mean() for group in groups])
    milder, harsher = _beyond(asked, knots, tolerance)
    for knot in knots:  # a service that is on a curve owes nothing to the range of its neighbour
        asked = np.where(np.abs(asked - knot) <= tolerance, knot, asked)
    position = np.interp(scale(asked), scale(knots), np.arange(len(knots)))
    log_strain = np.zeros_like(asked)
    for index, group in enumerate(groups):
        weight, reading = np.maximum(1 - np.abs(position - index), 0), read(group)
        log_strain += weight * np.log(reading.strain)
        milder = milder | (reading.milder & (weight > 0))
        harsher = harsher | (reading.harsher & (weight > 0))
    return Reading(np.exp(log_strain), milder, harsher)
