"""The keys for fracture."""

from partproof.spec.fields import Length, Model, Toughness, key


class FractureData(Model):
    fracture_toughness: Toughness | None = key("Fracture toughness", "K_Ic")


class Crack(Model):
    size: Length | None = key("Crack size", "a_0")


class Inspection(Model):
    detectable_size: Length | None = key("Detectable crack size", "a_d")
