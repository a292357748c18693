"""Material and service values that contradict each other."""

from collections.abc import Iterator

from partproof.engine.method import Fault, Impossible
from partproof.spec.batch import Batch

_ORDERED = (
    (
        "material.yield_strength",
        "material.tensile_strength",
        "The yield strength is above the tensile strength.",
    ),
    (
        "material.yield_strength",
        "material.elastic_modulus",
        "The yield strength is above the elastic modulus.",
    ),
    ("material.temperature", "material.melting_point", "The data's temperature is above the melting point."),
    ("service.temperature", "material.melting_point", "The service temperature is above the melting point."),
)


@Impossible
def out_of_order(cases: Batch) -> Iterator[Fault]:
    for lower, higher, message in _ORDERED:
        if cases.given(lower) and cases.given(higher):
            above = ~(cases.number(lower) <= cases.number(higher) * (1 + 1e-12))
            yield Fault(above, lower, f"{message} Check it against {higher}.")


@Impossible
def duty_misread(cases: Batch) -> Iterator[Fault]:
    whole = cases.whole
    if not whole.given("duty") or cases is not whole.conditions()[0]:
        return
    if whole.given("load"):
        yield Fault(
            True, "duty", "A spec has either a load or a duty. Make the load a condition of the duty."
        )
    inherited = all(
        (condition.given("load.blocks") or condition.given("load.history"))
        and not whole.given(f"duty.{place}.service.repeats")
        for place, condition in enumerate(whole.conditions(), 1)
    )
    if whole.given("service.repeats") and not inherited:
        message = (
            "service.repeats does not repeat a duty. Give each condition its own whole cycles or repeats."
        )
        yield Fault(True, "duty", message)
