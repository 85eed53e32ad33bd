"""The boxes of a file that cannot be read. All are named at once, for the planner to settle."""

from collections.abc import Callable, Mapping

from pydantic import ValidationError

from baywise.errors import InputError
from baywise.formats.edi.syntax import Segment, tokenize
from baywise.formats.intake.notices import Notices, answer_flag
from baywise.formats.intake.validation import input_error, located, quoted
from baywise.formats.options import OpenQuestions, Question

DROP = "drop"
MOST_NAMED = 500


class OddGroups:
    def __init__(self, notices: Notices, answers: Mapping[str, str]) -> None:
        self._notices = notices
        self._answers = answers
        self._questions: list[Question] = []
        self._count = 0

    def mended(self, segments: list[Segment]) -> list[Segment]:
        """With the planner's text in place of each segment that they gave one for."""
        if not self._answers:
            return segments
        found = []
        for segment in segments:
            text = self._answers.get(segment.place, DROP)
            if text == DROP:
                found.append(segment)
                continue
            with located(f"the answer for {segment.place}"):
                if "+" not in text:
                    raise InputError(f"{quoted(text)} is neither {DROP} nor a segment")
                given = tokenize(text.removesuffix("'") + "'")
            found += [each._replace(number=segment.number) for each in given]
            message = f"{quoted(segment.text)} is read as {quoted(text)}, as you said"
            self._notices.add("answer", message, segment.place)
        return found

    def read(self, group: list[Segment], reader: Callable[[list[Segment]], None]) -> bool:
        """False if the planner has dropped the group."""
        if self._answers and self._answers.get(group[0].place) == DROP:
            name = next((each.get(2) for each in group if each.tag == "EQD"), "") or "this box"
            self._notices.add("answer", f"{name} is left out, as you said", group[0].place)
            return False
        try:
            reader(group)
        except InputError as error:
            self._ask(group[0].place, error)
        except ValidationError as error:
            self._ask(group[0].place, input_error(error, place=group[0].place))
        return True

    def require_none(self) -> None:
        if not self._questions:
            return
        first = self._questions[0]
        cause, place = first.text, first.place
        if self._count > 1:
            named = [f"{each.place}: {each.text}" for each in self._questions]
            more = [f"and {self._count - MOST_NAMED:,} more"] if self._count > MOST_NAMED else []
            cause, place = (
                "\n  ".join([f"{self._count:,} boxes cannot be read:", *named, *more]),
                None,
            )
        advice = (
            f"Leave a box out with {answer_flag(f'{first.key}={DROP}')}, or give a segment's "
            f"right text in place of {DROP}"
        )
        cause += f"\n{advice}" if self._count > 1 else f". {advice}"
        raise OpenQuestions(cause, questions=tuple(self._questions), place=place)

    def _ask(self, key: str, error: InputError) -> None:
        self._count += 1
        if self._count <= MOST_NAMED:
            place, choices = error.place or key, {DROP: "Leave this box out"}
            text = error.cause
            if len(self._questions) and place != key:
                text += f" (its box begins at {key})"
            self._questions.append(Question(key=key, text=text, place=place, choices=choices))
