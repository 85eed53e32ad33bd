"""The hull's limits as linear bounds on what a hatch plan adds to the ship that it starts from."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from baywise.optimizer.candidate import Candidate, Floats
from baywise.optimizer.girder import girder_slopes
from baywise.optimizer.hatches.footings import cell_weights
from baywise.optimizer.kernels.stability import ACROSS_TM, ALONG_TM, BOX_T
from baywise.optimizer.workspace import Workspace


class HullBounds(NamedTuple):
    """A plan's *effects* are its vertical and transverse moments, and its weight in each bay."""

    slopes: Floats
    """By limit and effect, in typical moves."""
    least: Floats
    most: Floats


def hull_bounds(workspace: Workspace, parent: Candidate) -> HullBounds:
    """The parent carries the same cargo, so the ship floats as deep. Its ballast is left out."""
    problem, s, p = workspace.problem, workspace.state, workspace.problem.record
    workspace.load(replace(parent.genes, tanks_t=problem.arrival_tanks_t))
    workspace.count()
    totals, window, afloat, count = s["totals"], s["window"], s["afloat"], p["bay_count"]
    bays, weight_t, share = p["bays"][:count], totals["weight_t"], p["strength_share"]
    shear, bending = girder_slopes(bays["lcg_m"], s["tilt"][:count])
    slopes = np.zeros((3 + 2 * count, 2 + count))
    slopes[:2, :2], slopes[2:, 2:] = np.eye(2), np.vstack([bays["lcg_m"], shear, bending])

    def trimmed_tm(trim_m: float) -> float:
        return float(weight_t * afloat["lcb_m"] - 100 * afloat["mtc_tm"] * trim_m)

    top_tm = weight_t * (afloat["km_m"] - max(window["min_gm_m"], window["prudent_min_gm_m"]))
    least = [-np.inf, 0, trimmed_tm(window["max_trim_m"]), *share * bays["min_shear_t"]]
    most = [top_tm, 0, trimmed_tm(window["min_trim_m"]), *share * bays["max_shear_t"]]
    now = [totals["vertical_tm"], totals["transverse_tm"], totals["longitudinal_tm"]]
    start = np.r_[now, s["shear_t"][:count], s["bending_tm"][:count]]
    start -= slopes @ _added(workspace, parent)
    bending_tm = share * bays["max_bending_tm"]
    bounds = np.array([np.r_[least, -bending_tm], np.r_[most, bending_tm]]) - start
    move = np.r_[ACROSS_TM, ALONG_TM, ALONG_TM, np.full(count, BOX_T), bays["move_tm"]]
    used = len(move) if p["has_strength"] else 3
    return HullBounds((slopes / move[:, None])[:used], *(bounds / move)[:, :used])


def _added(workspace: Workspace, parent: Candidate) -> Floats:
    """The parent's own effects."""
    problem, specs = workspace.problem, workspace.problem.stack_specs
    after, before = (cell_weights(problem, c) for c in (parent.genes.cells, problem.starting_cells))
    weight_t, vertical_tm = np.subtract(after, before).sum(axis=2)
    by_bay = np.bincount(specs["bay"], weight_t, problem.record["bay_count"])
    return np.array([vertical_tm.sum(), weight_t @ specs["tcg_m"], *by_bay])
