"""The log of a server or a worker: plain text for a person, or one JSON object a line."""

import json
import logging
from datetime import UTC, datetime

FIELDS = ("job_id", "attempt", "user", "address", "method", "path", "status", "duration_ms")
"""What a log call may pass in `extra`."""


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": record.getMessage(),
            **{name: getattr(record, name, None) for name in FIELDS},
            "traceback": record.exc_info and self.formatException(record.exc_info),
        }
        return json.dumps({name: value for name, value in entry.items() if value is not None})


def start_logging(*, as_json: bool) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter() if as_json else logging.Formatter("%(message)s"))
    logging.basicConfig(handlers=[handler])
    logging.captureWarnings(True)
    logging.getLogger("baywise_worker").setLevel(logging.INFO)
    if as_json:
        logging.getLogger("baywise").setLevel(logging.INFO)
