"""A stow as a block plan, and a changed block plan as the boxes that must be stowed again."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.blocks.classes import Classes
from baywise.optimizer.blocks.kernels import records
from baywise.optimizer.blocks.room import Cells, Room, settled_cells
from baywise.optimizer.blocks.tiers import lashed_tiers
from baywise.optimizer.candidate import Floats
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import EMPTY, NONE
from baywise.optimizer.kernels.shifts import FAR_PORT_LOW, WASTED_PLUG
from baywise.optimizer.sea import Afloat
from baywise.rules.deck.heights import height_caps

NO_ROOM = 1e3
"""What a box takes of a bin that has no room for it at all."""
SUPPORT_STEP_T = 7.0
"""Stacks whose top boxes differ by less than this may share a bin."""


class Refill(NamedTuple):
    cells: Cells
    """With the sections that change emptied."""
    sections: NDArray[np.int32]
    """For each box that is to be stowed again, its section. NONE for the others."""
    barred: NDArray[np.int64]
    """For each section, a bit for each port that the plan does not have there."""
    covers: NDArray[np.bool_]
    """Those that change."""


class BlockPlan:
    """Of the covers in focus. `boxed` is its record, which `is_entered` says could be filled."""

    def __init__(
        self,
        problem: Problem,
        cells: Cells,
        in_focus: NDArray[np.bool_],
        afloat: Afloat,
        most_share: float = 1,
    ) -> None:
        """`most_share` is of its lashing limits, that a deck stack is planned for."""
        self.problem, self.cells, self._most_share = problem, cells, most_share
        self.settled = settled_cells(problem, cells, in_focus)
        specs = problem.stack_specs
        self._section_of = 2 * specs["cover"] + specs["on_deck"]
        self._section_count = 2 * len(in_focus)
        stack, level, half = np.nonzero(cells != self.settled)
        self.movers, first = np.unique(cells[stack, level, half], return_index=True)
        self._stacks = stack[first]
        self.boxed = np.zeros(1, records.BLOCKS)
        self.is_entered = False
        if len(self.movers):
            self.classes = Classes(problem, self.movers)
            self._enter(
                Room(problem, self.settled, np.flatnonzero(in_focus[specs["cover"]])), afloat
            )

    def _enter(self, room: Room, afloat: Afloat) -> None:
        b, classes, problem = self.boxed[0], self.classes, self.problem
        binds = np.isfinite(room.specs["tolerance_t"]) & (room.count > 0)
        support = np.where(binds, room.under_40_t, -SUPPORT_STEP_T) // SUPPORT_STEP_T
        keys = self._section_of[room.stacks], room.earliest_port, room.has_forties, support
        found, bin_of = np.unique(np.column_stack(keys).astype(int), axis=0, return_inverse=True)
        self._bin_of, self._bin_count = bin_of.ravel(), len(found)
        if classes.count > records.MAX_CLASSES or classes.count * len(found) > records.MAX_PAIRS:
            return
        self.is_entered, b["class_count"] = True, classes.count
        b["port_starts"] = np.searchsorted(classes.port, np.arange(len(b["port_starts"])))
        b["lifted_teu"][: classes.port.max() + 1] = np.bincount(
            classes.port, classes.teu * classes.sizes
        )
        for name in ("port", "teu", "weight_t", "is_awkward"):
            b["classes"][name][: classes.count] = getattr(classes, name)
        b["classes"]["lifted"][: classes.count] = classes.sizes
        self.bins = b["bins"][: len(found)]
        self.bins["section"], self.bins["earliest_port"] = found[:, 0], found[:, 1]
        self.pairs = b["pairs"][: len(found) * classes.count].reshape(len(found), -1)
        bins = self._bin_of[np.searchsorted(room.stacks, self._stacks)]
        np.add.at(self.pairs["boxes"], (bins, classes.of_box), 1)
        caps = height_caps(problem.call, problem.limits, afloat.displacement_t, afloat.trim_m)
        tiers = lashed_tiers(room, afloat, classes.weight_t, self._most_share)
        self._enter_pairs(room, room.boxes(classes, caps.prudent_m[room.stacks], tiers))
        self._enter_bins(room)
        self._enter_sections()

    def _by_bin(self, by_stack: Floats) -> Floats:
        total = np.zeros((self._bin_count, *by_stack.shape[1:]))
        np.add.at(total, self._bin_of, by_stack)
        return total

    def _enter_pairs(self, room: Room, boxes: Floats) -> None:
        classes, pairs = self.classes, self.pairs
        has_room = boxes.any(axis=1)
        teu, allowed_teu = self._by_bin(room.teu)[:, None], self._by_bin(room.allowed_teu(classes))
        plugged, plugs = (self._by_bin(count)[:, None] for count in room.plugs())
        is_special = (allowed_teu < teu) & ~classes.reefer
        shares = (
            (1.0, self._by_bin(boxes)),
            (
                classes.weight_t * classes.teu / 2,
                self._by_bin(room.whole_t.clip(0) * has_room)[:, None],
            ),
            (classes.weight_t, self._by_bin(room.columns_t.clip(0) * has_room)[:, None]),
            (classes.reefer, np.where(classes.twenty, plugs, plugged)),
            (classes.teu * is_special, allowed_teu),
        )
        for resource, (needed, there) in enumerate(shares):
            takes = np.minimum(needed / np.maximum(there, 1e-9), NO_ROOM)
            # What the stow really has there fits, whatever this estimate says.
            takes = np.where(pairs["boxes"] > 0, np.minimum(takes, 1), takes)
            used = (takes * pairs["boxes"]).sum(axis=1, keepdims=True)
            pairs["takes"][:, :, resource] = np.where(takes > 1, takes, takes / np.maximum(used, 1))
        prices = room.prices(classes)
        pairs["price"] = self._by_bin(prices * room.teu[:, None]) / np.maximum(teu, 1)
        untidiness = WASTED_PLUG * ~classes.reefer * classes.teu * plugged / np.maximum(teu, 1)
        in_hold = 1 - self.bins["section"][:, None] % 2
        pairs["untidiness"] = untidiness - FAR_PORT_LOW * classes.port * in_hold

    def _enter_bins(self, room: Room) -> None:
        bins, specs, weights = self.bins, room.specs, room.teu + 1e-6
        total = self._by_bin(weights)
        rise_m = room.teu / room.columns * self.classes.height_m.mean()
        for name, values in (
            ("lcg_m", specs["lcg_m"]),
            ("tcg_m", specs["tcg_m"]),
            ("floor_m", specs["floor_m"] + room.height_m),
            ("rise_m", rise_m),
        ):
            bins[name] = self._by_bin(values * weights) / total
        bins["most_teu"], bins["room"] = np.maximum(total, 1), 1

    def _enter_sections(self) -> None:
        b, specs, count = self.boxed[0], self.problem.stack_specs, self._section_count
        sections, of_bin = b["sections"][:count], self.bins["section"]
        sections["first"] = np.searchsorted(of_bin, np.arange(count))
        sections["last"] = np.searchsorted(of_bin, np.arange(count), "right")
        held = self.pairs["boxes"] @ self.classes.teu
        most_teu = np.maximum(self.bins["most_teu"].round(), held)
        fits = (self.pairs["takes"] <= 1).all(axis=2).any(axis=1)
        sections["free_teu"] = np.bincount(of_bin, most_teu * fits, count)
        is_open = np.flatnonzero(sections["free_teu"])
        b["open_count"], b["open_sections"][: len(is_open)] = len(is_open), is_open
        columns = np.bincount(self._section_of, 1 + specs["paired"], count).clip(1)
        sections["tiers_a_teu"], sections["beside"] = 1 / columns, NONE
        settled_teu = (self.settled >= 0).sum(axis=(1, 2))
        sections["tiers"] = np.bincount(self._section_of, settled_teu, count) / columns
        for side in range(2):
            near = specs["beside"][:, side, 0]
            edge = (near != NONE) & (self._section_of[near] != self._section_of)
            sections["beside"][self._section_of[edge], side] = self._section_of[near[edge]]

    def refill(self, rng: np.random.Generator) -> Refill:
        """Boxes stay in their section where the plan still has room there for their class."""
        classes, count = self.classes, self._section_count
        wanted = np.zeros((count, classes.count), int)
        np.add.at(wanted, self.bins["section"], self.pairs["boxes"])
        now = self._section_of[self._stacks].copy()
        had = np.zeros_like(wanted)
        np.add.at(had, (now, classes.of_box), 1)
        changes = (had != wanted).any(axis=1)
        for group in np.flatnonzero((had != wanted).any(axis=0)):
            members = rng.permutation(np.flatnonzero(classes.of_box == group))
            members = members[np.argsort(now[members], kind="stable")]
            rank = np.arange(len(members)) - np.searchsorted(now[members], now[members])
            leaving = rng.permutation(members[rank >= wanted[now[members], group]])
            now[leaving] = np.repeat(np.arange(count), (wanted - had)[:, group].clip(0))
        sections = np.full(len(self.problem.boxes), NONE, np.int32)
        sections[self.movers] = np.where(changes[now], now, NONE)
        cells = np.where(changes[self._section_of, None, None], self.settled, self.cells)
        ports = np.zeros(count, np.int64)
        stack, level, half = np.nonzero(cells != EMPTY)
        port_of = self.problem.box_records["port"].astype(np.int64)
        np.bitwise_or.at(ports, self._section_of[stack], 1 << port_of[cells[stack, level, half]])
        np.bitwise_or.at(ports, now, 1 << port_of[self.movers])
        return Refill(cells, sections, ~ports, changes.reshape(-1, 2).any(axis=1))
