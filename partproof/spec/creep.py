"""The keys for creep."""

from partproof.spec.fields import Model, Strength, key


class CreepData(Model):
    """A material's creep keys."""


class Preload(Model):
    initial: Strength | None = key("Initial stress", "σ_i")
