"""The one reader behind every `{file: …}`: CSV, TSV, whitespace-separated text, XLSX and NPY."""

from partproof.spec.tables.history import History, read_history
from partproof.spec.tables.refs import FileRef, HistoryRef
from partproof.spec.tables.rows import Column, Rows, read_rows
from partproof.spec.tables.table import Table, open_table

__all__ = [
    "Column",
    "FileRef",
    "History",
    "HistoryRef",
    "Rows",
    "Table",
    "open_table",
    "read_history",
    "read_rows",
]
