"""Warnings about input that was read all the same."""

import shlex
from collections import Counter

from baywise.model import Value

MOST_OF_A_RULE = 100


class Notice(Value):
    rule: str
    """What kind of warning it is, such as check_digit or duplicate."""
    message: str
    file: str | None = None
    place: str | None = None
    """Such as row 12 or segment 340."""
    settle: str | None = None
    """The answers that settle it, as KEY=ONE|OTHER."""

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place) if part)
        message = f"{self.message} ({answer_flag(self.settle)})" if self.settle else self.message
        return f"{where}: {message}" if where else message


def answer_flag(answer: str) -> str:
    return f"--answer {shlex.quote(answer)}"


class Notices:
    """Collects warnings. Past a hundred of one kind, the rest are only counted."""

    def __init__(self, file: str | None = None) -> None:
        self.file = file
        self._kept: list[Notice] = []
        self._counts: Counter[str] = Counter()

    def add(
        self,
        rule: str,
        message: str,
        place: str | None = None,
        *,
        file: str | None = None,
        settle: str | None = None,
    ) -> None:
        self._counts[rule] += 1
        if self._counts[rule] <= MOST_OF_A_RULE:
            file = file or self.file
            notice = Notice(rule=rule, message=message, file=file, place=place, settle=settle)
            self._kept.append(notice)

    def all(self) -> tuple[Notice, ...]:
        rest = (
            Notice(
                rule=rule,
                message=f"{count - MOST_OF_A_RULE:,} more warnings of the kind {rule}",
                file=self.file,
            )
            for rule, count in self._counts.items()
            if count > MOST_OF_A_RULE
        )
        return (*self._kept, *rest)
