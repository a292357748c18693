import math

import pytest

from tests.support import check, refusal

PLATE = {"width": "100 mm", "thickness": "10 mm"}


def peak(section, load):
    spec = {"material": {"yield_strength": "900 MPa", "elastic_modulus": "200 GPa"}, "section": section}
    return check(spec | {"load": {"max": load}}, "strength.yield")


@pytest.mark.parametrize(
    ("section", "load", "stress"),
    [
        (PLATE, {"moment": "1 kN*m"}, 60),
        (PLATE, {"plate_moment": "0.1 kN*m"}, 60),
        (PLATE, {"force": "-50 kN", "moment": "1 kN*m"}, 110),
        (PLATE, {"moment": "1 kN*m", "plate_moment": "-0.1 kN*m"}, 120),
        (PLATE, {"moment": "1 kN*m", "bending": "-20 MPa"}, 40),
        ({"diameter": "20 mm"}, {"moment": "100 N*m"}, 32e5 / (math.pi * 20**3)),
        ({"bore": "10 mm", "thickness": "5 mm"}, "10 kN", 1e4 / (75 * math.pi)),
        # At the bore of a closed cylinder von Mises's stress is √3·p·R² / (R² − r²).
        ({"diameter": "200 mm", "bore": "100 mm"}, {"pressure": "90 MPa"}, 120 * 3**0.5),
        ({}, {"xx": "100 MPa", "yy": "100 MPa", "zz": "100 MPa", "yz": "10 MPa"}, 300**0.5),
        ({}, {"strain": "0.1 %"}, 200),
    ],
)
def test_nominal_stress(section, load, stress):
    assert peak(section, load).values["stress"].value == pytest.approx(stress)


@pytest.mark.parametrize(
    ("section", "load", "key"),
    [
        ({"width": "9 mm"}, "1 kN", "section.thickness"),
        ({"diameter": "9 mm"}, {"pressure": "1 MPa"}, "section.bore"),
    ],
)
def test_a_load_that_cannot_become_a_stress_is_incomplete(section, load, key):
    found = peak(section, load)
    assert found.status == "incomplete"
    assert key in found.message


def test_min_above_max_is_found_across_kinds_of_load():
    assert "above the maximum" in refusal({"section": PLATE, "load": {"max": "50 kN", "min": "51 MPa"}})
    assert "one kind" in refusal({"load": {"max": {"xx": "1 MPa", "membrane": "1 MPa"}}})


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"section": PLATE | {"bore": "30 mm"}}, "bore is not used"),
        ({"preload": {"initial": "300 MPa"}}, "preload is not added"),
        ({"service": {"repeats": 1000}}, "service.repeats is not used"),
    ],
)
def test_an_input_that_a_load_leaves_unused_is_named(keys, words):
    spec = {"material": {"yield_strength": "900 MPa"}, "section": PLATE, "load": {"max": "100 kN"}}
    assert check(spec, "strength.yield").message is None
    assert words in check(spec | keys, "strength.yield").message
