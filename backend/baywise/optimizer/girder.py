"""Shear and bending as linear functions of the weight in each bay, at one displacement."""

import numpy as np

from baywise.optimizer.candidate import Floats


def girder_slopes(lcg_m: Floats, tilt: Floats) -> tuple[Floats, Floats]:
    """Each by the bay where it acts and the bay with the tonne, for weight less buoyancy.

    `tilt` is what each bay's buoyancy gains for a tonne-metre that the weight lies forward of it.
    """
    shear = (np.eye(len(lcg_m)) - np.outer(tilt, lcg_m)).cumsum(axis=0)
    arms_m = -np.diff(lcg_m)[:, None]
    return shear, np.vstack([np.zeros(len(lcg_m)), arms_m * shear[:-1]]).cumsum(axis=0)
