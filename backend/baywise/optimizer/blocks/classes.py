"""Boxes that the block plan takes for alike: of one port, kind and range of weight."""

import numpy as np

from baywise.optimizer.encoding import Problem
from baywise.rules.standing import standing

WEIGHT_STEPS_T = (8.0, 15.0, 22.0)
"""Where one range of weight ends and the next begins."""


class Classes:
    """Of the boxes that may move. They are in order of port, and the heaviest of a port first."""

    def __init__(self, problem: Problem, movers: np.ndarray, *, plain: bool = False) -> None:
        """With `plain`, every box is taken for the commonest kind of its port and length."""
        boxes = problem.box_records[movers]
        if plain:
            _make_plain(boxes)
        ranges = np.digitize(boxes["weight_t"], WEIGHT_STEPS_T)
        keys = np.column_stack([boxes["port"], ~boxes["twenty"], -ranges, boxes["reefer"]])
        keys = np.column_stack([keys, boxes["kind"]])
        _, first, of_box, self.sizes = np.unique(
            keys, axis=0, return_index=True, return_inverse=True, return_counts=True
        )
        self.of_box = of_box.ravel()
        self.count = len(first)
        self.port, self.twenty, self.reefer, self.kind = (
            boxes[name][first] for name in ("port", "twenty", "reefer", "kind")
        )
        self.weight_t, self.height_m = (
            np.bincount(self.of_box, boxes[name]) / self.sizes for name in ("weight_t", "height_m")
        )
        self.teu = np.where(self.twenty, 1, 2)
        kinds = standing(problem.call).kinds
        self.is_awkward = self.twenty | np.array([bool(kinds[kind].bars) for kind in self.kind])


def _make_plain(boxes: np.ndarray) -> None:
    groups, is_dry = 2 * boxes["port"] + boxes["twenty"], ~boxes["reefer"]
    for group in np.unique(groups):
        members = groups == group
        dry = (members & is_dry, (groups % 2 == group % 2) & is_dry, members)
        boxes["kind"][members] = np.bincount(boxes["kind"][next(filter(np.any, dry))]).argmax()
    boxes["reefer"] = False
