"""Each stack, dug down to each level that it can be: what comes out, and what it then takes."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.blocks.classes import Classes
from baywise.optimizer.blocks.room import Cells, Room
from baywise.optimizer.blocks.tiers import lashed_tiers
from baywise.optimizer.candidate import Floats
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import EMPTY, FAR
from baywise.optimizer.sea import Afloat
from baywise.rules.deck.heights import height_caps

Ints = NDArray[np.intp]
CENTRE = 0.4
"""How far up the new part of a stack its weight lies, with the heavy boxes low."""


class Footings(NamedTuple):
    """In order of cover, then of stack, and each stack as it arrived first."""

    stack: Ints
    level: Ints
    """The cells that stay."""
    staying: Ints
    overstows: Ints
    """Of the boxes that stay, within the stack."""
    clear: Floats
    """The others, by port."""
    earliest_port: Ints
    dug: Floats
    """The boxes that come out, by class."""
    dug_plugs: Floats
    """The cells with a plug that they need, by `lots`."""
    dug_t: Floats
    dug_vertical_tm: Floats
    takes: Floats
    """By class: the boxes that it has room for, of that class alone."""
    plugged: Floats
    """By class: the cells of that room that have a plug."""
    vcg_m: Floats
    """By class: of those boxes."""
    price: Floats
    """By class: for each of them, from instructions and from the calls ahead."""


def cell_weights(problem: Problem, cells: Cells) -> tuple[Floats, Floats]:
    """By stack and level: the weight, and its moment above the keel."""
    boxes = problem.box_records
    weight_t = np.append(boxes["weight_t"] / (2 - boxes["twenty"]), 0)[cells]
    height_m = np.append(boxes["height_m"], 0)[cells]
    vcg_m = problem.stack_specs["floor_m"][:, None, None] + height_m.cumsum(axis=1) - height_m / 2
    return weight_t.sum(axis=2), (weight_t * vcg_m).sum(axis=2)


def plugs_needed(problem: Problem) -> Floats:
    """By box, in cells."""
    return np.asarray(problem.box_records["reefer"] / (1 + problem.box_records["twenty"]))


def lots(port: Ints, is_twenty: NDArray[np.bool_]) -> Ints:
    """A lot is the boxes of one port and length, which can take each other's cells."""
    return 2 * port + is_twenty


class _Digger:
    def __init__(self, problem: Problem, classes: Classes, movers: Ints, afloat: Afloat) -> None:
        self.problem, self.classes, self.afloat = problem, classes, afloat
        self.cells = cells = problem.starting_cells
        self.class_of = np.zeros(len(problem.boxes), int)
        self.class_of[movers] = classes.of_box
        self.is_box = cells >= 0
        self.is_box[:, :, 1] &= cells[:, :, 0] != cells[:, :, 1]
        self.port = np.append(problem.box_records["port"], FAR)[cells]
        earliest = np.minimum.accumulate(self.port.min(axis=2), axis=1)
        self.is_over = self.is_box & (self.port > earliest[:, :, None])
        self.weight_t, self.vertical_tm = cell_weights(problem, cells)
        self.plugs = plugs_needed(problem)
        self.reefer_t = self.plugs @ problem.box_records["weight_t"] / max(1, self.plugs.sum())
        caps = height_caps(problem.call, problem.limits, afloat.displacement_t, afloat.trim_m)
        self.cap_m = caps.prudent_m

    def _counted(self, which: NDArray[np.bool_], by: Ints, size: int, each: Floats) -> Floats:
        """By stack: the boxes in these half cells, sorted by something that each box has."""
        counts, boxes = np.zeros((len(which), size)), self.cells[which]
        np.add.at(counts, (np.nonzero(which)[0], by[boxes]), each[boxes])
        return counts

    def down_to(self, level: int, stacks: Ints, lashing_share: float) -> Footings:
        problem, classes, ports = self.problem, self.classes, len(self.problem.call.ports)
        stays = (np.arange(self.cells.shape[1]) < level)[:, None]
        room = Room(problem, np.where(stays, self.cells, np.int32(EMPTY)), stacks)
        tiers = lashed_tiers(room, self.afloat, classes.weight_t, lashing_share)
        a_cell = 2 / classes.teu
        by_weight = np.minimum(room.whole_t[:, None] * a_cell, room.columns_t[:, None]).clip(0)
        takes = room.boxes(classes, self.cap_m[stacks], tiers)
        takes = np.minimum(takes, by_weight / classes.weight_t.clip(1))
        base_m = room.specs["floor_m"] + room.height_m
        port, one = problem.box_records["port"], np.ones(len(problem.boxes))
        lot = lots(port, problem.box_records["twenty"])
        plugs = room.plugs()[0] * (self.reefer_t <= room.under_40_t + room.specs["tolerance_t"])
        return Footings(
            stack=stacks,
            level=np.full(len(stacks), level),
            staying=(self.is_box & stays).sum(axis=(1, 2))[stacks],
            overstows=(self.is_over & stays).sum(axis=(1, 2))[stacks],
            clear=self._counted(self.is_box & ~self.is_over & stays, port, ports, one)[stacks],
            earliest_port=room.earliest_port,
            dug=self._counted(self.is_box & ~stays, self.class_of, classes.count, one)[stacks],
            dug_plugs=self._counted(self.is_box & ~stays, lot, 2 * ports, self.plugs)[stacks],
            dug_t=self.weight_t[stacks, level:].sum(axis=1),
            dug_vertical_tm=self.vertical_tm[stacks, level:].sum(axis=1),
            takes=takes,
            plugged=np.minimum(plugs[:, None], takes / a_cell),
            vcg_m=base_m[:, None] + CENTRE * takes / a_cell * classes.height_m,
            price=room.prices(classes),
        )


def footings(
    problem: Problem, classes: Classes, movers: Ints, afloat: Afloat, lashing_share: float
) -> Footings:
    digger, specs = _Digger(problem, classes, movers, afloat), problem.stack_specs
    levels = np.arange(1, problem.starting_cells.shape[1] + 1)
    count = (digger.is_box.any(axis=2) * levels).max(axis=1)
    found = [
        digger.down_to(level, stacks, lashing_share)
        for level in range(count.max() + 1)
        if len(stacks := np.flatnonzero((specs["fixed_levels"] <= level) & (level <= count)))
    ]
    table = Footings._make(map(np.concatenate, zip(*found, strict=True)))
    order = np.lexsort((-table.level, table.stack, specs["cover"][table.stack]))
    return Footings._make(field[order] for field in table)
