"""The visible part of an approval: set by WeasyPrint, which shapes any script and embeds its fonts."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from html import escape

from partproof.errors import PartproofError
from partproof.signing.glyphs import missing_from, spell_out

_SMALLEST = 6.0  # points: below this, print cannot be read
_STYLE = """
@page {{ size: {width}pt {height}pt; margin: 0; padding: 2.5pt 4pt; border: 0.5pt solid; background: white }}
body {{ margin: 0; font: {size}pt/1.2 "Noto Sans", "DejaVu Sans", sans-serif; overflow-wrap: anywhere }}
p {{ margin: 0; orphans: 1; widows: 1 }}
.who {{ font-size: 1.15em; font-weight: bold }}
"""


@dataclass(frozen=True)
class Stamp:
    name: str
    meaning: str
    when: datetime
    basis: str  # whose key signed
    comment: str
    waivers: Mapping[str, str]

    def render(self, width: float, height: float) -> bytes:
        """A one-page PDF of that size in points, with as much as fits legibly."""
        pdf, missing = self._print(width, height, set())
        return self._print(width, height, missing)[0] if missing else pdf

    def _print(self, width: float, height: float, missing: set[str]) -> tuple[bytes, set[str]]:
        import weasyprint

        fetcher = weasyprint.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
        for size, body in self._layouts():
            style = _STYLE.format(width=width, height=height, size=size)
            html = f"<style>{style}</style>{spell_out(body, missing)}"
            document = weasyprint.HTML(string=html, url_fetcher=fetcher).render()
            if len(document.pages) == 1:
                pdf: bytes = document.write_pdf(pdf_variant="pdf/a-3b")
                return pdf, missing_from(document)
        raise PartproofError("The name and meaning do not fit the signature box. Shorten them.")

    def _layouts(self) -> Iterator[tuple[float, str]]:
        """Fullest first. The comment gives way before the reasons, and those before the waivers."""
        count = len(self.waivers)
        texts = [self.comment, *self.waivers.values()]
        if sum(map(len, texts)) < 3000:  # more cannot fit, and is slow to lay out
            for size in (8.0, 7.0, _SMALLEST):
                yield size, self._body(count, None, None)
            yield _SMALLEST, self._body(count, None, 40)
        if count <= 16:
            for letters in (200, 120, 70):
                yield _SMALLEST, self._body(count, letters, 0)
        for shown in (16, 12, 8, 6, 5, 4, 3, 2, 1, 0):
            if shown <= count:
                yield _SMALLEST, self._body(shown, 40, 0)

    def _body(self, shown: int, reason_letters: int | None, comment_letters: int | None) -> str:
        waivers = {name: _cut(reason, reason_letters) for name, reason in list(self.waivers.items())[:shown]}
        comment = _cut(self.comment, comment_letters) if comment_letters != 0 else ""
        lines = [
            f'<p class="who">{_text(self.meaning)}: {_text(self.name)}',
            f"<p>{self.when.astimezone(UTC):%Y-%m-%d %H:%M:%S} UTC · {_text(_cut(self.basis, 90))}",
            *(f"<p><b>Waived {_text(name)}:</b> {_text(reason)}" for name, reason in waivers.items()),
        ]
        if comment:
            lines.append(f"<p>Comment: {_text(comment)}")
        if waivers != self.waivers or comment != self.comment:
            hidden = len(self.waivers) - shown
            more = f"{hidden} {'more ' if shown else ''}waived. " if hidden else ""
            lines.append(f"<p><b>{more}</b>Full text: run partproof verify.")
        return "".join(lines)


def _cut(text: str, letters: int | None) -> str:
    return text if letters is None or len(text) <= letters else text[:letters].rstrip() + "…"


def _text(text: str) -> str:
    # Isolated, so that a right-to-left name does not reorder the words around it.
    return f"<span>\u2068{escape(text)}\u2069</span>"
