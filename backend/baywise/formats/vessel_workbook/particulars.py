"""The sheet Particulars. A part, such as the bridge, is given once any of its cells is filled."""

from typing import Any, NamedTuple

from baywise.formats.vessel_workbook.cells import number, whole, yes_or_no
from baywise.formats.vessel_workbook.layout import Column
from baywise.formats.vessel_workbook.rows import Grid, labelled_row, refuse_other_labels
from baywise.model import Bridge, Dimensions, Lashing, Mast, Propeller, Span, Value, Vessel

SHEET = "Particulars"
LENGTHWISE, UP = "From the origin of the bays' LCGs", "Above the keel"


class Part(NamedTuple):
    field: str
    title: str
    model: type[Value]
    hint: str
    columns: tuple[Column, ...]


def _figure(field: str, title: str, hint: str = "") -> Column:
    return Column(field, title, number, False, hint)


def _span(name: str) -> tuple[Column, ...]:
    return (
        _figure("aft_m", f"{name}, aft end (m)", LENGTHWISE),
        _figure("fore_m", f"{name}, forward end (m)"),
    )


OWN = (
    _figure("min_draught_fore_m", "Least draught forward (m)", "Against slamming"),
    _figure("max_load_on_box_t", "Most load on the lowest box (t)"),
)
"""Fields of the vessel itself."""
PARTS = (
    Part(
        "dimensions",
        "Main dimensions",
        Dimensions,
        "Left empty, they are estimated from the cells",
        (
            _figure("length_m", "Length between perpendiculars (m)"),
            _figure("beam_m", "Beam (m)"),
            _figure("depth_m", "Depth (m)"),
            _figure("aft_perpendicular_m", "Aft perpendicular (m)", "Empty: origin is amidships"),
            _figure("block", "Block coefficient"),
            Column("bilge_keels", "Bilge keels", yes_or_no, False, "Empty means yes"),
        ),
    ),
    Part(
        "bridge",
        "Line of sight",
        Bridge,
        "Left empty, it is estimated and can only warn",
        (
            _figure("lcg_m", "Conning position (m)", LENGTHWISE),
            _figure("eye_m", "Height of eye (m)", UP),
            _figure("bow_m", "Bow (m)", LENGTHWISE),
            _figure("length_overall_m", "Length overall (m)"),
            _figure("max_blind_m", "Most sea hidden (m)", "Empty: two lengths, up to 500 m"),
        ),
    ),
    Part(
        "mast",
        "Mast",
        Mast,
        "Left empty, only the cargo is held to a port's air draught",
        (
            _figure("lcg_m", "Mast position (m)", LENGTHWISE),
            _figure("top_m", "Top of the mast (m)", UP),
        ),
    ),
    Part(
        "propeller",
        "Propeller",
        Propeller,
        "Left empty, it is estimated and can only warn",
        (
            _figure("shaft_m", "Shaft height (m)", UP),
            _figure("diameter_m", "Propeller diameter (m)"),
            _figure("min_immersion_pct", "Least immersion (%)"),
        ),
    ),
    Part(
        "lashing",
        "Lashing",
        Lashing,
        "Fill in any of these to make lashing a hard limit. Lashing bridges are on the sheet Bays",
        (
            Column("rods", "Rods in tension at each end", whole, False),
            Column("rod_tiers", "Tiers that a rod spans", whole, False),
            _figure("rod_diameter_mm", "Rod diameter (mm)"),
            _figure("max_rod_kn", "Most rod tension (kN)"),
            _figure("max_racking_kn", "Most racking (kN)"),
            _figure("max_post_kn", "Most corner-post load (kN)"),
            _figure("max_base_kn", "Most load on the foot (kN)"),
            _figure("max_lift_kn", "Most lift (kN)"),
            _figure("min_roll_deg", "Least roll (degrees)", "From the Cargo Securing Manual"),
            _figure("max_gm_m", "Most GM of the lashing tables (m)"),
        ),
    ),
    Part(
        "living_quarters", "Living quarters", Span, "For dangerous goods", _span("Living quarters")
    ),
    Part("engine_room", "Engine room", Span, "For dangerous goods", _span("Engine room")),
)


def read_particulars(grid: Grid) -> dict[str, Any]:
    """The vessel's fields that the sheet gives."""
    refuse_other_labels(SHEET, grid, [*OWN, *(each for part in PARTS for each in part.columns)])
    own = labelled_row(SHEET, grid, OWN)
    found = own.checked(Vessel)
    for part in PARTS:
        row = labelled_row(SHEET, grid, part.columns)
        for column in part.columns if row.fields else ():
            is_needed = part.model.model_fields[column.field].is_required()
            if is_needed and column.field not in row.fields:
                cause = f"{column.title} is empty, but other cells under {part.title} are filled"
                raise row.error(column.field, cause)
        if row.fields:
            found[part.field] = row.build(part.model, blame=part.columns[0].field)
    return found


def hint_of(part: Part, column: Column) -> str:
    default = part.model.model_fields[column.field].default
    return column.hint or (f"Empty means {default:g}" if isinstance(default, int | float) else "")
