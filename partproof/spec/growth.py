"""The keys for crack growth."""

from partproof.spec.fields import Model


class GrowthData(Model):
    """A material's crack growth keys."""
