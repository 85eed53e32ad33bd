"""The name by which a corrected load list finds the one that it replaces."""

from collections.abc import Collection

from baywise.formats.document import Document


def source_of(document: Document) -> str:
    """A message goes by its sender and its number, and a spreadsheet by its file."""
    header = document.header
    if header.sender is None:
        return document.name
    return f"{header.sender} ({header.references[0] if header.references else document.name})"


def amended_by(message: Document, sources: Collection[str]) -> set[str]:
    """The lists that it refers to, or else all of its sender."""
    sender = message.header.sender
    if sender is None:
        return {message.name} & set(sources)
    referred = {f"{sender} ({reference})" for reference in message.header.references}
    return referred & set(sources) or {name for name in sources if name.startswith(f"{sender} (")}
