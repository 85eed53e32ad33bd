"""Where a box is asked to stand."""

from baywise.formats.cargo.handling import REQUEST_CODES
from baywise.formats.intake.validation import quoted
from baywise.formats.tables.cells.details import Cells, Details
from baywise.formats.tables.cells.stow_words import StowWords, stow_words
from baywise.formats.tables.words import is_yes

CHOICES = {
    "none": "Pass it on, and obey nothing",
    "UD": "Under deck",
    "OD": "On deck",
    "TS": "Nothing on top",
    "UDT": "Under deck, with nothing on top",
    "ODT": "On deck, with nothing on top",
}


def read_requests(cells: Cells, details: Details) -> None:
    for at, text in cells.affirmed("handling"):
        found = stow_words(cells.table.headers[at] if is_yes(text) else text)
        if found is None or found.unknown:
            doubt = (
                "is not understood" if found is None else f"has the unknown code {found.unknown[0]}"
            )
            choices = CHOICES
            if found and found.requests:
                choices = {"known": "Obey the known codes, and pass all on"} | CHOICES
            answer = cells.review.ask(
                f"stow {text}",
                f"the stow request {quoted(text, 120)} {doubt}",
                choices,
                (cells.row.number, at),
                assume=next(iter(choices)),
                rule="handling",
            )
            passed = found.unknown + (found.codes if answer == "none" else ()) if found else (text,)
            details.handling_codes += passed
            if answer != "known":
                found = StowWords(() if answer == "none" else (answer,))
        assert found is not None
        obey(found, details)


def obey(found: StowWords, details: Details) -> None:
    details.requests |= found.requests
    plain = REQUEST_CODES.values()
    details.handling_codes += [code for code in found.codes if len(code) < 4 and code not in plain]
    if found.not_running:
        details.running = False
