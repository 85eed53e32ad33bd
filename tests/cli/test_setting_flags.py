from functools import reduce

import pytest
import typer
from typer.testing import CliRunner

from baywise.cli.console.setting_flags import BY_FLAG, GivenSettings, setting_flags
from baywise.model import Cranes, Limits, Settings
from scripts.settings_reference import generated


def read(*words, over=None):
    app, found = typer.Typer(), []

    @app.command()
    @setting_flags()
    def command(*, given: GivenSettings):
        found.append(given.over(over or Settings()))

    CliRunner().invoke(app, words, catch_exceptions=False)
    return found[0]


@pytest.mark.parametrize("each", BY_FLAG.values(), ids=BY_FLAG)
def test_each_flag_sets_its_field(each):
    words, value = {
        "switch": ([], not each.default),
        "slots": (["140482"], ("0140482",)),
        "choice": ([*(each.choices or ())][-1:], [None, *(each.choices or ())][-1]),
    }.get(each.kind, ([str(each.le)], each.le))
    settings = read(each.flag, *words, *([each.needs, "1"] if each.needs else []))
    assert reduce(getattr, each.path, settings) == value
    assert each.sentence.endswith(".")


def test_every_limit_is_declared():
    paths = {each.path[1] for each in BY_FLAG.values() if each.path[0] == "limits"}
    assert paths == set(Limits.model_fields)


def test_flags_change_only_what_they_name():
    kept = Settings(limits=Limits(min_gm_m=1, cranes=Cranes(count=2, move_s=90)))
    limits = read("--travel-time", "30", over=kept).limits
    assert limits == Limits(min_gm_m=1, cranes=Cranes(count=2, move_s=90, travel_s=30))


def test_the_form_and_the_docs_follow_the_declarations():
    for path, text in generated().items():
        assert path.read_text(encoding="utf-8") == text, "run scripts/settings_reference.py"
