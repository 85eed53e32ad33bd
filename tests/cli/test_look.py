import re

import pytest
from pypdf import PdfReader

from baywise.cli.planning.look import look
from baywise.errors import InputError
from tests.sent_plans import exported, working_call


def test_a_baplie_alone_is_checked_and_printed_but_never_written_over(tmp_path, capsys):
    call, stow = working_call()
    baplie, pdf = tmp_path / "stow.edi", tmp_path / "ship.pdf"
    baplie.write_bytes(exported(call, stow, "baplie").data)
    look(baplie, out=pdf)
    assert f"at sea: {len(stow)} boxes" in capsys.readouterr().out
    text = " ".join(page.extract_text() for page in PdfReader(pdf).pages)
    assert "The stow as it stands" in text
    assert not re.search(r"(Stowage|The) plan\b|[Dd]eparture|the open sea", text)
    with pytest.raises(InputError):
        look(baplie, out=baplie)
