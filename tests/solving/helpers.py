import math

from partproof.solving.limit import solve
from tests.support import job

# 1420 kN yields it.
TIE = {
    "material": {"yield_strength": "355 MPa"},
    "section": {"width": "200 mm", "thickness": "20 mm"},
    "load": {"max": "2000 kN"},
}
# K = S·√(πa), so the limits are closed forms.
CRACKED = {
    "material": {"yield_strength": "1200 MPa", "fracture_toughness": "50 MPa√m"},
    "section": {"thickness": "30 mm"},
    "load": {"max": "300 MPa"},
    "crack": {"geometry": "constant", "factor": 1, "size": "10 mm"},
}
CRACKED_LIMIT = 50 / 1.4 / math.sqrt(math.pi * 0.010)
PARIS = {"C": 1e-11, "m": 4, "rate_unit": "m/cycle", "k_unit": "MPa√m"}
GROWING = {
    **CRACKED,
    "material": {**CRACKED["material"], "growth": PARIS},
    "load": {"max": "100 MPa", "min": "0 MPa"},
    "service": {"cycles": 1000},
}
# N = 1e6·(100 MPa / Sa)^5.
CURVE = {
    "yield_strength": "2000 MPa",
    "tensile_strength": "2500 MPa",
    "sn_curve": {"stress": "amplitude", "points": [["200 MPa", 31250], ["50 MPa", 32e6]]},
}
BLOCKS = [
    {"cycles": 1000, "max": "200 MPa", "min": "-200 MPa"},
    {"cycles": 48000, "max": "100 MPa", "min": "-100 MPa"},
]
BLOCK_DAMAGE = 1000 / 31250 + 48000 / 1e6


def solved(spec, key, rule=None, case=None, files=None):
    return solve(job(spec, files), key, rule, case)


def with_rule(require, given="5 mm", **more):
    """A spec and its pack, whose one rule `own` limits `custom.x`."""
    rule = {"id": "own", "kind": "requirement", "title": "Own", "let": {"x": "custom.x / quantity('1 mm')"}}
    pack = {
        "pack": "own",
        "version": "1",
        "inputs": {"x": {"unit": "mm", "least": "0.001 mm", "most": "1000 mm"}},
        "rules": [{**rule, "require": require, **more}],
    }
    return {"rules": ["own.yaml"], "custom": {"x": given}}, {"own.yaml": pack}
