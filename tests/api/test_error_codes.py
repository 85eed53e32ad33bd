"""The manual's table of errors has every code that the server can send, and no other."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
CODE_ARGUMENT = {"Conflict": 0, "Refusal": 1, "_problem": 1}
PASSED_ON = {"error.code", "code"}
"""In `problems.py`, which hands on the codes of other errors."""
OF_THE_FRAMEWORK = {(400, "bad-request"), (405, "method-not-allowed")}


def raised(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if not isinstance(node, ast.Call):
            continue
        name = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
        if name in CODE_ARGUMENT:
            code = node.args[CODE_ARGUMENT[name]]
            if path.name == "problems.py" and ast.unparse(code) in PASSED_ON:
                continue
            assert isinstance(code, ast.Constant), f"{path}:{node.lineno}: spell the code out"
            yield 409 if name == "Conflict" else ast.literal_eval(node.args[0]), code.value


def test_the_manual_lists_each_error_code_under_its_status():
    sources = [
        path
        for part in ("api", "store")
        for path in (ROOT / "backend/baywise" / part).rglob("*.py")
    ]
    sent = OF_THE_FRAMEWORK.union(*map(raised, sources))
    manual = (ROOT / "docs" / "api.md").read_text(encoding="utf-8").partition("\n## Errors")[2]
    rows = re.findall(r"(?m)^\| (\d{3}) \|([^|]+)\|", manual)
    listed = {(int(status), code) for status, cell in rows for code in re.findall("`(.+?)`", cell)}
    assert listed == sent
