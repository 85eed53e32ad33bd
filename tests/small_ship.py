"""A two-bay ship small enough to check by hand.

Each bay has rows 02 and 01, 1.25 m off the centre line, with two tiers in the hold (floor at 1 m)
and two on deck (floor at 8 m) on one hatch cover. The lightship is 1,000 t with its centre 5 m up.
"""

from baywise.model import Bay, Call, Container, HydrostaticRow, Stack, Tank, Vessel


def _stacks():
    return tuple(
        Stack(
            row=row,
            on_deck=on_deck,
            tiers=(82, 84) if on_deck else (2, 4),
            tcg_m=tcg_m,
            floor_m=8 if on_deck else 1,
            max_height_m=6 if on_deck else 5.5,
            max_weight_20_t=45,
            max_weight_40_t=55,
            hatch_cover=1,
            plugs={82: 1} if on_deck else {},
            tiers_45=(84,) if on_deck else (),
        )
        for row, tcg_m in ((2, -1.25), (1, 1.25))
        for on_deck in (False, True)
    )


def small_ship(**changes):
    bays = tuple(
        Bay(
            number=number,
            lcg_m=lcg_m,
            stacks=_stacks(),
            lightship_t=500,
            lightship_vcg_m=5,
            buoyancy_t=(500, 1000),
            min_shear_t=-100,
            max_shear_t=100,
            max_bending_tm=2000,
        )
        for number, lcg_m in ((2, 7), (6, -7))
    )
    hydrostatics = (
        HydrostaticRow(displacement_t=1000, km_m=8, lcb_m=0, mtc_tm=10, draught_m=2),
        HydrostaticRow(displacement_t=2000, km_m=7, lcb_m=0, mtc_tm=20, draught_m=4),
    )
    tank = Tank(
        name="DB",
        capacity_t=200,
        lcg_m=0,
        tcg_m=0,
        vcg_empty_m=0,
        vcg_full_m=1,
        bay_shares={2: 0.5, 6: 0.5},
        free_surface_tm=110,
    )
    vessel = Vessel(name="Two Bays", bays=bays, hydrostatics=hydrostatics, tanks=(tank,))
    return vessel.replace(**changes)


def box(id, port="B", weight_t=10, length_ft=40, **more):
    return Container(
        id=id, discharge_port=port, weight_kg=weight_t * 1000, length_ft=length_ft, **more
    )


def small_call(*containers, **more):
    """A call at A, before B, C and D."""
    fields = {"vessel": small_ship(), "ports": ("A", "B", "C", "D"), "containers": containers}
    return Call(**(fields | more))
