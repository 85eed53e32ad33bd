"""A feeder whose profile gives every optional particular."""

from math import radians, sin, tan

from baywise.generate import feeder
from baywise.model import Bridge, Dimensions, Lashing, Mast, Propeller, Span

ANGLES_DEG = (10, 20, 30, 40, 50)


def kn_m(km_m, angle_deg):
    """Wall-sided until the deck edge dips, and falling away after."""
    angle = radians(angle_deg)
    return sin(angle) * (km_m + 3 * tan(min(angle, 0.35)) ** 2 - 9 * max(0, angle - 0.35) ** 2)


def outfitted_ship(**changes):
    vessel = feeder()
    bays = [bay.replace(max_torsion_tm=9000, lashing_bridge_tiers=0) for bay in vessel.bays]
    bays[0] = bays[0].replace(hold_classes=("1.4S", "3", "5.1"), deck_classes=())
    return vessel.replace(
        bays=bays,
        hydrostatics=[
            row.replace(
                min_gm_m=0.5 + row.draught_m / 50,
                lcf_m=-3,
                flooding_deg=45,
                kn_m=[round(kn_m(row.km_m, angle), 3) for angle in ANGLES_DEG],
            )
            for row in vessel.hydrostatics
        ],
        kn_angles_deg=ANGLES_DEG,
        dimensions=Dimensions(length_m=159, beam_m=27.6, depth_m=14.3, bilge_keels=False),
        bridge=Bridge(lcg_m=-56, eye_m=41, bow_m=84, length_overall_m=170),
        mast=Mast(lcg_m=-58, top_m=49),
        propeller=Propeller(shaft_m=3.1, diameter_m=5.8, min_immersion_pct=70),
        lashing=Lashing(max_post_kn=942, max_gm_m=4),
        living_quarters=Span(aft_m=-63, fore_m=-50),
        engine_room=Span(aft_m=-72, fore_m=-50),
        max_load_on_box_t=192,
        min_draught_fore_m=3,
    ).replace(**changes)
