"""Plain typed values. Their JSON form is what pydantic makes of them."""

from baywise.model.base import Value
from baywise.model.call import MAX_PORTS, Call, Stow
from baywise.model.container import (
    HIGH_CUBE_HEIGHT_M,
    STANDARD_HEIGHT_M,
    Container,
    DangerousGood,
    EdiSource,
    Overhang,
)
from baywise.model.forecast import ForecastLine
from baywise.model.instruction import MAX_INSTRUCTIONS, CargoChoice, Instruction, PlaceChoice
from baywise.model.limits import Cranes, Limits
from baywise.model.particulars import Bridge, Dimensions, Lashing, Mast, Propeller, Span
from baywise.model.parties import EdiParties
from baywise.model.plan import FORMAT_VERSION, Finding, Move, Objectives, Plan, PlansFile
from baywise.model.prestow import OrderedLift, Prestow, Projection
from baywise.model.progress import FrontPoint, Progress
from baywise.model.settings import Algorithm, Settings, StartingPlan
from baywise.model.slot import Slot, make_slot, split_slot
from baywise.model.vessel import TWENTY_OFFSET_M, Bay, HydrostaticRow, Place, Stack, Tank, Vessel
from baywise.model.voyage import Voyage
from baywise.model.yard import Yard, YardBay

__all__ = [
    "FORMAT_VERSION",
    "HIGH_CUBE_HEIGHT_M",
    "MAX_INSTRUCTIONS",
    "MAX_PORTS",
    "STANDARD_HEIGHT_M",
    "TWENTY_OFFSET_M",
    "Algorithm",
    "Bay",
    "Bridge",
    "Call",
    "CargoChoice",
    "Container",
    "Cranes",
    "DangerousGood",
    "Dimensions",
    "EdiParties",
    "EdiSource",
    "Finding",
    "ForecastLine",
    "FrontPoint",
    "HydrostaticRow",
    "Instruction",
    "Lashing",
    "Limits",
    "Mast",
    "Move",
    "Objectives",
    "OrderedLift",
    "Overhang",
    "Place",
    "PlaceChoice",
    "Plan",
    "PlansFile",
    "Prestow",
    "Progress",
    "Projection",
    "Propeller",
    "Settings",
    "Slot",
    "Span",
    "Stack",
    "StartingPlan",
    "Stow",
    "Tank",
    "Value",
    "Vessel",
    "Voyage",
    "Yard",
    "YardBay",
    "make_slot",
    "split_slot",
]
