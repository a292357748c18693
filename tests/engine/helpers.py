import json

from tests.support import refusal, run

INPUTS = {"a": {"unit": "mm"}, "b": {"unit": "mm"}, "n": {}, "finish": {"choices": ["ground", "forged"]}}


def pack(*rules, name="house", **keys):
    entries = [
        {"id": f"r{n}", "kind": "requirement", "title": "A rule", **rule} for n, rule in enumerate(rules)
    ]
    return json.dumps({"pack": name, "version": "1", "inputs": INPUTS, "rules": entries, **keys}, indent=1)


def judged(*rules, custom=None, spec=None, **keys):
    given = {"rules": ["house.yaml"], "custom": custom or {}, **(spec or {})}
    return run(given, {"house.yaml": pack(*rules, **keys)})


def outcome(require, rule=None, **custom):
    return judged({"require": require, **(rule or {})}, custom=custom).check("r0", 0)


def refused(*rules, **keys):
    return refusal({"rules": ["house.yaml"]}, {"house.yaml": pack(*rules, **keys)})
