"""The Jinja environment of reports and figures. Everything is escaped unless it is Markup."""

from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from partproof.errors import printable
from partproof.report.formulas import symbol
from partproof.report.numbers import figures, utilisation_text


def _as_text(value: Any) -> Any:
    """A control character or a direction override in users' text must not rearrange the page."""
    return printable(" ".join(value.splitlines())) if type(value) is str else value


@cache
def environment() -> Environment:
    jinja = Environment(
        loader=PackageLoader("partproof.templates", ""),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_as_text,
        auto_reload=False,
    )
    jinja.filters.update(symbol=symbol, figures=figures, utilisation=utilisation_text)
    return jinja


def render(template: str, **context: Any) -> Markup:
    return Markup(environment().get_template(template).render(context))
