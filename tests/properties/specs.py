"""Seeded specs of every kind, as dotted keys, with their numbers kept apart from their units."""

import random
from typing import NamedTuple

# Written out here, so that the product's own factors are not used to test it.
US = {
    "MPa": ("ksi", lambda x: x / 6.894757293168361),
    "mm": ("in", lambda x: x / 25.4),
    "kN": ("kip", lambda x: x / 4.4482216152605),
    "MPa√m": ("ksi√in", lambda x: x / 6.894757293168361 / 0.0254**0.5),
    "degC": ("degF", lambda x: x * 1.8 + 32),
    "h": ("day", lambda x: x / 24),
    "1/h": ("1/s", lambda x: x / 3600),
}


class Q(NamedTuple):
    value: float
    unit: str = ""

    def times(self, factor):
        return Q(self.value * factor, self.unit)


def typed(value, us=False):
    if isinstance(value, Q):
        unit, convert = US[value.unit] if us and value.unit in US else (value.unit, float)
        return f"{convert(value.value)!r} {unit}".strip()
    if isinstance(value, dict):
        return {key: typed(inner, us) for key, inner in value.items()}
    return [typed(item, us) for item in value] if isinstance(value, list) else value


def nested(keys, us=False):
    spec = {}
    for key, value in keys.items():
        *path, last = key.split(".")
        place = spec
        for word in path:
            place = place.setdefault(word, {})
        place[last] = typed(value, us)
    return spec


def scaled_load(keys, factor):
    def scale(value):
        if isinstance(value, list):
            return [scale(item) for item in value]
        if isinstance(value, dict):
            return {key: inner if key == "cycles" else scale(inner) for key, inner in value.items()}
        return value.times(factor) if isinstance(value, Q) else value

    return {key: scale(value) if key.startswith("load.") else value for key, value in keys.items()}


def generate(seed):
    rng = random.Random(seed)

    def between(low, high, unit=""):
        return Q(low * (high / low) ** rng.random(), unit)

    strength = between(300, 1400, "MPa")
    keys = {
        "material.yield_strength": strength,
        "material.tensile_strength": strength.times(rng.uniform(1.1, 1.6)),
        "material.elastic_modulus": Q(205000, "MPa"),
        "section.width": between(80, 400, "mm"),
        "section.thickness": between(12, 60, "mm"),
    }
    kind = ("fracture", "growth", "fatigue", "spectrum", "creep", "plastic")[seed % 6]
    peak = strength.times(rng.uniform(0.1, 0.8))
    area = keys["section.width"].value * keys["section.thickness"].value
    state = rng.choice(
        [
            {"membrane": peak},
            {"force": Q(peak.value * area / 1000, "kN")},
            {"membrane": peak.times(0.6), "bending": peak.times(rng.uniform(-0.5, 0.5))},
            {"xx": peak, "yy": peak.times(rng.uniform(-0.4, 0.5)), "xy": peak.times(0.2)},
        ]
    )
    keys |= {f"load.max.{name}": value for name, value in state.items()}
    if kind in ("growth", "fatigue"):
        ratio = rng.uniform(-1, 0.6)
        keys |= {f"load.min.{name}": value.times(ratio) for name, value in state.items()}
        keys["service.cycles"] = between(1e3, 1e6)
    if kind in ("fracture", "growth", "plastic"):
        geometry = rng.choice(["constant", "centre", "edge", "double-edge", "surface", "corner", "penny"])
        keys |= {
            "material.fracture_toughness": between(25, 130, "MPa√m"),
            "crack.geometry": geometry,
            "crack.size": between(1.1, 2.5 if geometry == "penny" else 7, "mm"),
            "inspection.detectable_size": between(0.5, 2.5, "mm"),
        }
        keys |= {"crack.factor": between(0.7, 1.5)} if geometry == "constant" else {}
        keys |= {"crack.aspect": between(0.5, 1)} if geometry in ("surface", "corner") else {}
        keys |= {"rules": ["elastic-plastic"]} if kind == "plastic" else {}
    if kind == "growth":
        law = {"law": rng.choice(["paris", "walker"]), "C": between(2e-12, 2e-11), "m": between(2, 3.5)}
        law |= {"rate_unit": "m/cycle", "k_unit": "MPa√m", "threshold": between(3, 8, "MPa√m")}
        law |= {"gamma": Q(0.5)} if law["law"] == "walker" else {}
        keys |= {f"material.growth.{name}": value for name, value in law.items()}
    if kind in ("fatigue", "spectrum"):
        keys |= {
            "material.sn_curve.stress": "amplitude",
            "material.sn_curve.points": [[strength.times(0.95), 1e3], [strength.times(0.5), 1e6]],
            "notch.kt": between(1, 2.5),
            "fatigue.mean_stress": rng.choice(["goodman", "gerber", "soderberg", "swt"]),
        }
        keys |= {"material.sn_curve.endurance_limit": strength.times(0.5)} if rng.random() < 0.5 else {}
    if kind == "spectrum":
        keys = {key: value for key, value in keys.items() if not key.startswith("load.")}
        shares = [(rng.uniform(0.3, 1), rng.uniform(-1, 0.2)) for _ in range(3)]
        keys["load.blocks"] = [{"cycles": 500, "max": peak.times(a), "min": peak.times(b)} for a, b in shares]
        keys["service.repeats"] = Q(rng.randint(1, 3000))
    if kind == "creep":
        tests = [(0.2, 650, 30000), (0.2, 700, 2500), (0.4, 600, 25000), (0.4, 650, 1700), (0.8, 600, 900)]
        keys |= {
            "material.temperature": Q(600, "degC"),
            "material.rupture.tests": [[strength.times(s), Q(t, "degC"), Q(h, "h")] for s, t, h in tests],
            "material.creep_rate.rate": between(1e-9, 1e-6, "1/h"),
            "material.creep_rate.stress": strength.times(0.3),
            "material.creep_rate.temperature": Q(600, "degC"),
            "material.creep_rate.exponent": Q(5),
            "material.creep_rate.activation_energy": Q(280, "kJ/mol"),
            "service.temperature": between(580, 640, "degC"),
            "service.duration": between(200, 30000, "h"),
        }
    return keys
