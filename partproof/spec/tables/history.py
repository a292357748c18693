"""One long column of samples. Nothing is skipped: a missing sample would lose cycles."""

from dataclasses import dataclass

import numpy as np

from partproof.checks.arrays import Array
from partproof.errors import quoted
from partproof.sources import Source
from partproof.spec import dimensions as dim
from partproof.spec.tables.grid import MAX_SAMPLES, Block, text_of
from partproof.spec.tables.headings import unit_or_none
from partproof.spec.tables.npy import read_npy
from partproof.spec.tables.numbers import NumberReader, floats
from partproof.spec.tables.refs import HistoryRef
from partproof.spec.tables.table import NPY_MARK, Table, open_table, refuse_oversize, same_unit
from partproof.spec.units import parse_unit

_TIMES = {"time", "t", "zeit", "temps", "elapsed time", "seconds"}
_HEADINGS = (*_TIMES, "stress", "load", "force", "strain", "moment", "pressure", "value")
_JOIN = "Supply the missing samples, or write `gaps: join` beside `file` to read on across it."


@dataclass(frozen=True)
class History:
    """Finite samples as the file has them, not converted. They may be a read-only view of its bytes."""

    values: Array
    origin: str  # for the report: `column 2 ('load'), lines 2 to 43301`
    doubt: str | None = None  # for the reader, where the file could be read in another way


def read_history(source: Source, ref: HistoryRef | None = None, unit: str | None = None) -> History:
    """The chosen column. `unit` is the spec's, which the header must not contradict."""
    ref = ref or HistoryRef(file=source.name)
    refuse_oversize(source)
    if source.data.startswith(NPY_MARK):
        return History(*read_npy(source, ref.column))
    table = open_table(source, ref, [*_HEADINGS, ref.column or ""])
    if table.most_rows > MAX_SAMPLES + table.layout.first_line:
        raise table.error(
            f"A history may have {MAX_SAMPLES:,} samples. Keep its turning points, or split it."
        )
    if not ref.column and len(table.used) > 1:
        message = (
            f"There are several columns: {table.listing()}. Choose one with `column`, by name or number."
        )
        raise table.error(message, table.layout.header_line)
    index = table.find(ref.column) if ref.column else table.used[0]
    if unit is not None and not ref.ignore_header_unit:
        _refuse_other_unit(table, index, unit)

    strict = ref.gaps == "refuse"
    clock = _Clock.of(table, index) if strict else None
    reader = NumberReader(table)
    values, count, first, last = np.empty(table.most_rows), 0, 0, 0
    for block in table.blocks(gaps=_JOIN if strict else None):
        samples = reader.read(block, index, "A history cannot have a gap: supply the sample.")
        if count + len(samples) > len(values):  # lines that end in a bare carriage return were not counted
            values = np.concatenate([values[:count], np.empty(count + len(samples))])
        values[count : count + len(samples)] = samples
        count, first, last = count + len(samples), first or block.lines[0], block.lines[-1]
        _refuse_notes(table, block)
        if clock:
            clock.follow(block)
    reader.finish()
    where = f"sheet {quoted(table.sheet)}, " if table.sheet is not None else ""
    origin = f"{where}{table.label(index)}, {'rows' if where else 'lines'} {first} to {last}"
    return History(values[:count], origin, _doubt(table, ref, index))


def _doubt(table: Table, ref: HistoryRef, index: int) -> str | None:
    """A word above a lone column may be its name, or a logger's remark in place of the first sample."""
    heading = table.headings[index]
    named = ref.header or (ref.column and not ref.column.isdecimal()) or heading.unit
    if named or len(table.used) > 1 or not heading.text or not heading.names.isdisjoint(_HEADINGS):
        return None
    return (
        f"{quoted(heading.text)} on line {table.layout.header_line} of {ref.file} is taken for a heading. "
        "If it is one, give it as `column`. If it stands for a sample, supply that."
    )


def _refuse_other_unit(table: Table, index: int, unit: str) -> None:
    expected = parse_unit(unit)
    stated = table.headings[index].stated_unit(expected.dimension)
    if not stated or ((found := unit_or_none(stated)) and same_unit(found, expected)):
        return
    message = (
        f"The header says {quoted(stated)} but the history's unit is {quoted(unit)}. "
        "Correct `unit` or `column`. If the header gives no unit, or `scale` converts from it, "
        "write `ignore_header_unit: true`."
    )
    raise table.error(message, table.layout.header_line, index)


def _refuse_notes(table: Table, block: Block) -> None:
    """`Rate, 100` above the samples or `Points, 900` below them has a number where a sample would be."""
    first = table.used[0]
    for position in (0, -1) if first in table.layout.numeric else ():
        cell = block.columns[first][position]
        if text_of(cell)[:1].isalpha():
            message = (
                f"{quoted(cell)} stands among numbers. If the row is a title or a note, start it with #."
            )
            raise table.error(message, block.lines[position], first)


class _Clock:
    """Watches an evenly sampled column of time for a jump, which is a gap that leaves no empty cell."""

    def __init__(self, table: Table, index: int) -> None:
        self._table, self._index = table, index
        self._step: float | None = None
        self._last: Array = np.empty(0)

    @classmethod
    def of(cls, table: Table, chosen: int) -> "_Clock | None":
        for index in sorted(table.layout.numeric - {chosen}):
            heading = table.headings[index]
            unit = unit_or_none(heading.unit or "")
            if heading.names & _TIMES and (unit is None or unit.dimension == dim.TIME):
                return cls(table, index)
        return None

    def follow(self, block: Block) -> None:
        cells = block.columns[self._index]
        if self._step == 0:
            return
        try:
            commas = any("," in str(cell) for cell in cells[:20])
            plain = [str(cell).replace(",", ".") for cell in cells] if commas else cells
            times = np.concatenate([self._last, floats(plain)])
        except ValueError:
            self._last = np.empty(0)
            return
        with np.errstate(all="ignore"):
            steps, self._last = np.diff(times), times[-1:]
            if self._step is None:
                usual = float(np.median(steps)) if len(steps) >= 10 else 0.0
                even = usual > 0 and np.mean(abs(steps - usual) < 0.01 * usual) >= 0.9
                self._step = usual if even else 0.0
        # Rounding the times can double a step.
        if self._step and (jumps := steps > 2.5 * self._step).any():
            message = (
                f"Time jumps by {steps[jumps.argmax()]:g} here, where its step is {self._step:g}. {_JOIN}"
            )
            raise self._table.error(message, block.lines[jumps.argmax() - len(steps)], self._index)
