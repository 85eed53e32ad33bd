"""Warnings about input that was read all the same."""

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

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place) if part)
        return f"{where}: {self.message}" if where else self.message


class Notices:
    """Collects warnings. Past a hundred of one kind, the rest are only counted."""

    def __init__(self, file: str | None = None) -> None:
        self.file = file
        self._kept: list[Notice] = []
        self._counts: Counter[str] = Counter()

    def add(
        self, rule: str, message: str, place: str | None = None, *, file: str | None = None
    ) -> None:
        self._counts[rule] += 1
        if self._counts[rule] <= MOST_OF_A_RULE:
            self._kept.append(
                Notice(rule=rule, message=message, file=file or self.file, place=place)
            )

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
