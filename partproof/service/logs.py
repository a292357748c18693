"""Logs as JSON lines on standard error, with no token or password in them."""

import json
import logging
import re
from datetime import UTC, datetime
from typing import Any

from partproof.records.trail import timestamp

_log = logging.getLogger("partproof")
# Nothing here logs a secret on purpose. These catch a library's message, or a token pasted into a path.
_TOKEN = re.compile(r"(pp_[0-9a-f]{12}_)[0-9a-f]+")
_PASSWORD = re.compile(r"(://[^:/@\s\"]*:)[^\s\"]*(?=@)")


def event(name: str, level: int = logging.INFO, trace: BaseException | None = None, **fields: Any) -> None:
    _log.log(level, name, exc_info=trace, extra={"fields": fields})


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": timestamp(datetime.fromtimestamp(record.created, UTC)),
            "level": record.levelname.lower(),
            "logger": record.name,
            "event": record.getMessage(),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            line["trace"] = self.formatException(record.exc_info)
        return json.dumps({name: _masked(value) for name, value in line.items()})


def _masked(value: object) -> object:
    if value is None or isinstance(value, int | float):
        return value
    return _PASSWORD.sub(r"\1***", _TOKEN.sub(r"\1***", str(value)))


def configure() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(True)
    _log.setLevel(logging.INFO)
