"""Finds packs by name or by file, with the packs that they extend."""

import posixpath
from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache
from importlib import resources
from pathlib import Path

from partproof.engine.composition import compose
from partproof.engine.pack_file import Pack, read_pack
from partproof.engine.rules import RuleSet
from partproof.errors import InputError, Problem, quoted, suggestion
from partproof.sources import Source
from partproof.spec.files import Files, FolderFiles, normal_path

MAX_PACKS = 30
Shelf = Mapping[str, Source]
Blame = Callable[[str], Problem]

_read_pack = lru_cache(maxsize=64)(read_pack)


@cache
def built_in() -> Shelf:
    """The packs that ship. The standard pack is kept as one file for each subject, and joined here."""
    folder = resources.files("partproof.rules")
    subjects = sorted((f for f in (folder / "standard").iterdir() if f.name.endswith(".yaml")), key=str)
    found = {"standard": Source("standard.yaml", b"---\n".join(file.read_bytes() for file in subjects))}
    for file in sorted(folder.iterdir(), key=str):
        if file.name.endswith(".yaml"):
            found[file.name.removesuffix(".yaml")] = Source(file.name, file.read_bytes())
    return found


def is_file(reference: str) -> bool:
    return reference.lower().endswith((".yaml", ".yml", ".json")) or "/" in reference or "\\" in reference


class PackLoader:
    """Collects packs so that each comes after those that it extends."""

    def __init__(self, shelf: Shelf, files: Files | None) -> None:
        self.shelf = shelf
        self.files = files
        self.ancestry: dict[Pack, list[Pack]] = {}  # each pack's ancestors, oldest first
        self.named: dict[str, Source] = {}
        self._open: list[str] = []

    def load(self, reference: str, blame: Blame, folder: str | None = "") -> Pack:
        """`folder` is where a file is looked for; an installed pack has none."""
        source, folder = self._find(reference, blame, folder)
        if known := next((pack for pack in self.ancestry if pack.source.digest == source.digest), None):
            return known
        if source.digest in self._open:
            raise InputError(blame(f"{quoted(reference)} extends itself. Remove one link of the circle."))
        if len(self._open) + len(self.ancestry) >= MAX_PACKS:
            raise InputError(blame(f"There are more than {MAX_PACKS} packs. Merge some."))
        pack = _read_pack(source)
        document = pack.parts[0][1]
        if folder is not None and pack.name in self.shelf and self.shelf[pack.name].digest != source.digest:
            message = f"{quoted(pack.name)} is the name of a built-in or installed pack. Choose another."
            raise InputError(document.problem(("pack",), message))
        self._open.append(source.digest)
        try:
            parents = [
                self.load(parent, lambda message: document.problem(("extends",), message), folder)
                for parent in pack.head.extends
            ]
        finally:
            self._open.pop()
        if any(other.name == pack.name for other in self.ancestry):
            raise InputError(
                document.problem(("pack",), f"Two different packs are named {pack.name}. Use one.")
            )
        self.ancestry[pack] = list(
            dict.fromkeys(a for parent in parents for a in (*self.ancestry[parent], parent))
        )
        return pack

    def _find(self, reference: str, blame: Blame, folder: str | None) -> tuple[Source, str | None]:
        if not is_file(reference) or reference in self.shelf:
            name = reference if reference in self.shelf else reference.lower()
            if name not in self.shelf:
                hint = suggestion(reference, self.shelf)
                raise InputError(blame(f"No pack is named {quoted(reference)}. {hint} A file ends in .yaml."))
            self.named[name] = self.shelf[name]
            return self.shelf[name], None
        if self.files is None or folder is None:
            raise InputError(
                blame(f"Only installed packs may be used here. {suggestion(reference, self.shelf)}")
            )
        path = normal_path(posixpath.join(folder, normal_path(reference)))
        try:
            return self.files.read(path), posixpath.dirname(path)
        except ValueError as error:
            raise InputError(blame(str(error))) from None


def load_packs(references: Sequence[str]) -> tuple[RuleSet, Pack]:
    """The rules of some packs, named or in files from the working folder, and the last of those packs."""
    loader = PackLoader(built_in(), FolderFiles(Path()))
    packs = [loader.load(reference, Problem) for reference in references]
    return compose(loader.ancestry), packs[-1]
