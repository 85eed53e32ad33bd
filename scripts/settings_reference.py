"""Write what is generated from the declared settings: the page's form and the docs' tables.

python scripts/settings_reference.py
"""

import json
from dataclasses import asdict
from itertools import groupby
from pathlib import Path

from baywise.cli.console.setting_flags import default_text, meaning, metavar
from baywise.model import Settings
from baywise.model.declared import Declared, declared

ROOT = Path(__file__).resolve().parents[1]
FORM = ROOT / "frontend/src/features/settings/declared.json"
PAGE = ROOT / "docs/settings.md"
MARK = "<!-- scripts/settings_reference.py writes the rest of this page. -->\n"
HEAD = "| On the page | Flag | Field | Default | Range | Meaning |\n|---|---|---|---|---|---|\n"


def generated() -> dict[Path, str]:
    settings = declared(Settings)
    opening = PAGE.read_text(encoding="utf-8").partition(MARK)[0]
    tables = (
        f"\n## {group}\n\n{HEAD}{''.join(map(row, members))}"
        for group, members in groupby(settings, key=lambda each: each.group)
    )
    stated = [{k: v for k, v in asdict(each).items() if v is not None} for each in settings]
    form = {"defaults": Settings().model_dump(mode="json"), "settings": stated}
    return {
        FORM: json.dumps(form, indent=2, ensure_ascii=False) + "\n",
        PAGE: opening + MARK + "".join(tables),
    }


def row(each: Declared) -> str:
    default = default_text(each)
    if each.kind == "switch":
        default = "On" if each.default else "Off"
    elif each.unit and each.default is not None:
        default += each.unit if each.unit in "°%" else f" {each.unit}"
    flag = " ".join(filter(None, (each.flag, metavar(each))))
    cells = each.label, f"`{flag}`", f"`{'.'.join(each.path)}`", default, allowed(each)
    return f"| {' | '.join(cells)} | {meaning(each)} |\n"


def allowed(each: Declared) -> str:
    if each.choices:
        return ", ".join(f"`{value}`" for value in each.choices)
    if each.le is None:
        return ""
    return f"{each.ge:,} to {each.le:,}" if each.gt is None else f"Over {each.gt:,}, to {each.le:,}"


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, encoding="utf-8", newline="\n")
