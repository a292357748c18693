"""Characters that no installed font has. An empty box would lose a name, and PDF/A forbids it."""

from collections.abc import Iterable
from typing import Any


def missing_from(document: Any) -> set[str]:
    """Of a written WeasyPrint document. Its log names them too, but a caller may have silenced that."""
    return {chr(code) for font in document.fonts.values() for code in font.missing}


def spell_out(html: str, characters: Iterable[str]) -> str:
    return html.translate({ord(char): f"[U+{ord(char):04X}]" for char in characters})
