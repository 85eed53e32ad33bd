"""The files and the JSON fields of a multipart request."""

from hashlib import sha256
from typing import Annotated, Any, NamedTuple, TypeVar

from fastapi import Depends, File, Form, UploadFile

from baywise.api.schemas.common import MAX_ID
from baywise.api.schemas.files import CallChoices, FileChoice, Role
from baywise.api.transport.body_limits import parse_json
from baywise.errors import InputError
from baywise.formats.intake.validation import located
from baywise.model import Value

MAX_FILES = 50
Parsed = TypeVar("Parsed", bound=Value)
Files = Annotated[list[UploadFile] | None, File()]
FormRevision = Annotated[int, Form(ge=1, le=MAX_ID)]


class Upload(NamedTuple):
    name: str
    data: bytes
    choice: FileChoice = FileChoice()


class CallFiles(NamedTuple):
    uploads: list[Upload]
    choices: CallChoices

    def fingerprint(self) -> str:
        parts = [f"{up.choice.role} {sha256(up.data).hexdigest()}" for up in self.uploads]
        return " ".join([*parts, self.choices.model_dump_json(exclude_unset=True)])


def json_field(schema: str, example: str) -> Any:
    return Form(description=f"A `{schema}` as JSON text.", examples=[example])


def parse_field(kind: type[Parsed], name: str, text: str) -> Parsed:
    with located(name):
        return kind.model_validate(parse_json(text.encode(errors="replace"), name))


def receive(file: UploadFile) -> Upload:
    name = (file.filename or "").replace("\\", "/").rpartition("/")[2]
    printable = "".join(letter for letter in name if letter.isprintable())
    return Upload(printable[-200:] or "upload", file.file.read())


def receive_all(files: list[UploadFile]) -> list[Upload]:
    if not 1 <= len(files) <= MAX_FILES:
        raise InputError(f"send from 1 to {MAX_FILES} files, not {len(files)}", place="files")
    return [receive(file) for file in files]


def _call_files(
    files: Annotated[
        list[UploadFile] | None, File(description="Each is recognised from its content.")
    ] = None,
    vessel: Files = None,
    arrival: Files = None,
    load_list: Files = None,
    yard: Files = None,
    choices: Annotated[str, json_field("CallChoices", '{"ports": ["DEHAM", "NLRTM"]}')] = "{}",
) -> CallFiles:
    chosen = parse_field(CallChoices, "choices", choices)
    fields: dict[Role | None, list[UploadFile] | None] = {
        None: files, "vessel": vessel, "arrival": arrival, "load_list": load_list, "yard": yard,
    }  # fmt: skip
    sent = [(role, file) for role, group in fields.items() for file in group or ()]
    uploads = receive_all([file for _, file in sent])
    if len(chosen.files) > len(sent):
        cause = f"there are {len(chosen.files)} entries for {len(sent)} files"
        raise InputError(cause, place="choices, files")
    for index, (role, _) in enumerate(sent):
        choice = chosen.files[index] if index < len(chosen.files) else FileChoice()
        uploads[index] = uploads[index]._replace(choice=choice.replace(role=choice.role or role))
    return CallFiles(uploads, chosen)


SentFiles = Annotated[CallFiles, Depends(_call_files)]
