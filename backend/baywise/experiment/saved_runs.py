"""The finished runs, a file each, so that an experiment goes on from where it stopped."""

import hashlib
import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from pydantic import ValidationError

from baywise import __version__
from baywise.experiment.design import Variant
from baywise.experiment.runs import Outcome, run
from baywise.model import Call


class SavedRuns:
    """A run is known by all that decides its result, so a changed case is run again."""

    def __init__(self, folder: Path, *, free_order: bool) -> None:
        self._folder, self._free_order = folder, free_order
        self.reused = 0
        folder.mkdir(parents=True, exist_ok=True)

    def outcomes(
        self, call: Call, variants: Sequence[Variant], seeds: range, stop: Callable[[], bool]
    ) -> Iterator[Outcome]:
        """Each from its file, or else run and stored. They end early on a stop."""
        case = f"{__version__} {self._free_order} {call.model_dump_json()}"
        for seed in seeds:
            for variant in variants:
                key = hashlib.sha256(f"{case} {variant.model_dump_json()} {seed}".encode())
                path = self._folder / f"{variant.algorithm}-{key.hexdigest()[:20]}.json"
                if outcome := _read(path):
                    self.reused += 1
                elif outcome := run(call, variant, seed, free_order=self._free_order, stop=stop):
                    draft = path.with_suffix(f".{os.getpid()}.part")
                    draft.write_text(outcome.model_dump_json(), encoding="utf-8")
                    draft.replace(path)
                else:
                    return
                yield outcome


def _read(path: Path) -> Outcome | None:
    """A damaged file is as good as none, since its run can be made again."""
    try:
        return Outcome.model_validate_json(path.read_bytes())
    except (FileNotFoundError, ValidationError):
        return None
