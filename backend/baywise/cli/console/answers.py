"""What the user answers about the files of a command, and the file that remembers it."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from pydantic import TypeAdapter

from baywise.cli.console.flags import pairs
from baywise.cli.console.outputs import write_atomically
from baywise.errors import InputError
from baywise.formats import Document, Notice, ReadOptions
from baywise.formats.edi.syntax import is_edifact
from baywise.formats.intake.validation import located, quoted
from baywise.formats.tables.memory import KnownLayouts, worth_keeping
from baywise.formats.tables.review import OWN_KEY, spelled_key

LAYOUTS = TypeAdapter(dict[str, ReadOptions])


def answers_by_file(
    entries: Sequence[str] | None, files: Sequence[Path]
) -> dict[Path, dict[str, str]]:
    """An answer is for the file that it starts with, as in loads.csv:E3=8, or else for all."""
    found: dict[Path, dict[str, str]] = {path: {} for path in files}
    for key, answer in pairs("--answer", entries, "E3=8 or 'row 5=drop'").items():
        named = {
            path: key.removeprefix(prefix)
            for path in files
            for prefix in (f"{path.name}:", f"{path}:")
            if key.startswith(prefix)
        }
        fitting = list(found)
        is_segment = spelled_key(key).startswith("segment")
        if not named and (is_segment or OWN_KEY.fullmatch(spelled_key(key))):
            fitting = [path for path in found if _is_edi(path) == is_segment] or fitting
            if len(fitting) > 1:
                example = f"{fitting[0].name}:{key}={answer}"
                cause = f"say which file {quoted(key)} is in, as in {example}"
                raise InputError(cause, place="--answer")
        for path, own_key in (named or dict.fromkeys(fitting, key)).items():
            found[path][own_key] = answer
    return found


def _is_edi(path: Path) -> bool:
    """A pipe is not looked into, as it can be read only once."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return is_edifact(file.read(4096).decode("utf-8-sig", errors="replace"))
    return False


def warnings_of(documents: Sequence[Document]) -> list[Notice]:
    """An answer for all files is not idle while one of them uses it."""
    layouts = filter(None, (document.layout for document in documents))
    used = [quoted(question.key) for layout in layouts for question in layout.questions]
    return [
        notice
        for document in documents
        for notice in document.warnings
        if notice.rule != "answer" or not any(key in notice.message for key in used)
    ]


def read_layouts(path: Path | None) -> KnownLayouts:
    try:
        with located(file=str(path)):
            return LAYOUTS.validate_json(path.read_bytes()) if path and path.exists() else {}
    except OSError as error:
        raise InputError(f"it cannot be read: {error.strerror}", file=str(path)) from None


def save_layouts(path: Path | None, known: KnownLayouts, documents: Iterable[Document]) -> None:
    layouts = dict(known)
    for document in documents:
        layouts |= worth_keeping(document.layout)
    if path and layouts != known:
        write_atomically(path, LAYOUTS.dump_json(layouts, indent=1, exclude_defaults=True))
