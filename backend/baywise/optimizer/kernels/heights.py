"""The twin of `rules.deck.heights`. A new box counts as high as its column, which is safe."""

from baywise.model import STANDARD_HEIGHT_M
from baywise.optimizer.kernels.compiled import Record, kernel

BROKEN = 0.2
"""In typical moves: what any excess counts for at least, so that a small one is mended too."""


@kernel
def _past(height_m: float, cap_m: float) -> float:
    return BROKEN + (height_m - cap_m) / STANDARD_HEIGHT_M if height_m > cap_m else 0.0


@kernel
def height_excess(s: Record, index: int) -> tuple[float, float]:
    """Past the hard caps, and past the prudent one."""
    deck, sea = s.decks[index], s.sea
    highest_m = max(deck.reach_m[0], deck.reach_m[1])
    new_m = max(deck.reach_m[0] * deck.is_new[0], deck.reach_m[1] * deck.is_new[1])
    hard = _past(highest_m, sea.standing_cap_m[index]) if highest_m else 0.0
    if not new_m:
        return hard, 0.0
    return max(hard, _past(new_m, sea.hard_cap_m[index])), _past(new_m, sea.prudent_cap_m[index])
