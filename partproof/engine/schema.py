"""The JSON Schemas of a spec under some packs, and of a pack."""

from collections.abc import Sequence

from partproof.engine.pack_file import PackHead
from partproof.engine.shelf import built_in, load_packs
from partproof.spec.keys import Key
from partproof.spec.schema import Schema, Schemas, mapping, spec_schema


def _added_keys(packs: Sequence[str]) -> list[Key]:
    found: dict[str, Key] = {}
    for references in (*([name] for name in built_in()), *([packs] if packs else [])):
        found |= load_packs(references)[0].keys.added
    return list(found.values())


def schema_of_specs(packs: Sequence[str] = ()) -> Schema:
    """It knows the limits, rules and inputs of the built-in packs, and of `packs`."""
    return spec_schema(_added_keys(packs))


def schema_of_packs() -> Schema:
    """For each YAML document of a pack. Only the first has the pack's name."""
    schemas = Schemas()
    schema = mapping(schemas.properties(PackHead))
    schema["dependencies"] = {"pack": ["version"]} | {
        name: ["pack"] for name in ("version", "title", "about", "extends")
    }
    given = schemas.definitions["Example"]["properties"]["given"]
    shared = schemas.case(_added_keys(()))
    given |= mapping({**shared, "cases": schemas.cases(shared)})
    return schemas.document("Partproof rule pack", schema)
