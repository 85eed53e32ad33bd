"""Read the files that a command names."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from baywise.cli.console.answers import answers_by_file, read_layouts, save_layouts, warnings_of
from baywise.errors import InputError
from baywise.formats import Assembly, Document, ReadOptions, assemble_call, read_file
from baywise.formats.intake.bounds import require_size
from baywise.formats.intake.validation import located
from baywise.formats.reading import most_bytes
from baywise.formats.tables.memory import KnownLayouts
from baywise.model import Call, Vessel, Yard

FIRST_BYTES = 4096


def read_bytes(path: Path) -> bytes:
    """Stops at the size limit, so that a huge file is refused without being read."""
    try:
        with path.open("rb") as file, located(file=str(path)):
            start = file.read(FIRST_BYTES)
            most = most_bytes(start)
            require_size(path.stat().st_size, most)
            data = start + file.read(most)
            require_size(len(data), most)
    except OSError as error:
        raise InputError(f"it cannot be read: {error.strerror}", file=str(path)) from None
    return data


def read_path(
    path: Path, options: ReadOptions | None = None, known: KnownLayouts | None = None
) -> Document:
    # A file's name may hold bytes that are not text, and it ends up in the plans file.
    name = str(path).encode(errors="replace").decode()
    return read_file(name, read_bytes(path), options=options, known=known)


def load_assembly(
    *,
    vessel: Path | Vessel | None = None,
    arrival: Path | None = None,
    load_lists: Sequence[Path] = (),
    ports: Sequence[str] | None = None,
    aliases: Mapping[str, str] | None = None,
    yard: Path | None = None,
    list_options: ReadOptions | None = None,
    yard_options: ReadOptions | None = None,
    prestow: Path | None = None,
    answers: Sequence[str] | None = None,
    layouts: Path | None = None,
) -> Assembly:
    """The call, with the warnings of every file before those of putting them together."""
    list_options = (list_options or ReadOptions()).replace(kind="load_list")
    yard_options = (yard_options or ReadOptions()).replace(kind="yard")
    said = answers_by_file(answers, [*load_lists, *filter(None, (arrival, yard, prestow))])
    known = read_layouts(layouts)

    def read(path: Path, options: ReadOptions) -> Document:
        with located("--answer"):
            options = options.replace(answers=options.answers | said[path])
        return read_path(path, options, known)

    ship = read_path(vessel, ReadOptions(kind="vessel")) if isinstance(vessel, Path) else None
    bay_plan = read(arrival, ReadOptions(encoding=list_options.encoding)) if arrival else None
    lists = [read(path, list_options) for path in load_lists]
    yard_list = read(yard, yard_options) if yard else None
    orders = read(prestow, list_options.replace(kind="prestow")) if prestow else None
    assembly = assemble_call(
        vessel=vessel if isinstance(vessel, Vessel) else ship,
        arrival=bay_plan,
        load_lists=lists,
        yard=_yard_of(yard_list) if yard_list else None,
        ports=ports,
        aliases=aliases,
        prestow=orders,
    )
    documents = [*filter(None, (ship, bay_plan, *lists, yard_list, orders))]
    save_layouts(layouts, known, documents)
    warnings = (*warnings_of(documents), *assembly.warnings)
    return assembly.model_copy(update={"warnings": warnings})


def load_call(
    *,
    vessel: Path | None = None,
    arrival: Path | None = None,
    load_lists: Sequence[Path] = (),
    ports: Sequence[str] | None = None,
    yard: Path | None = None,
    yard_rows: int | None = None,
    yard_tiers: int | None = None,
) -> Call:
    with located():
        options = ReadOptions(yard_rows=yard_rows, yard_tiers=yard_tiers)
    return load_assembly(
        vessel=vessel,
        arrival=arrival,
        load_lists=load_lists,
        ports=ports,
        yard=yard,
        list_options=options,
        yard_options=options,
    ).call


def _yard_of(document: Document) -> Yard:
    if document.yard is None:
        kind = document.kind.replace("_", " ")
        raise InputError(f"it is a {kind} with no yard positions", file=document.name)
    return document.yard
