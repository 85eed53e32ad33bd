"""The lists that moves draw their boxes and stacks from. They may lag behind the stow a little."""

from baywise.optimizer.kernels.chance import below
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.lashing import lashing_share
from baywise.optimizer.kernels.layout import ASHORE, EMPTY, FAR, NONE

SETTLED_ODDS = 16
"""One draw in this many takes a box that the crane would not otherwise handle."""
PICKS_A_COSTLY_BOX = 3
"""In a hundred draws: so that the last few boxes that cause shifts do not take all the time."""
DRAWS, SUITING_DRAWS = 4, 12
"""How often a pick is drawn again: to find room or a like box, and to find no new shift."""
NEAR_ODDS = 3
"""One swap with another port in this many stays within the hatch."""
SETTLED_HOLD = 12
"""With this many earlier boxes in a hold, a later port does not suit its deck."""


@kernel
def _is_loose(p: Record, s: Record, index: int, level: int, half: int) -> bool:
    """Whether the crane handles this box anyway, or it is in the way of a later port."""
    spec, stack = p.stacks[index], s.stacks[index]
    cover = s.covers[spec.cover]
    if level >= stack.intact or int(stack.overstowed) >> (2 * level + half) & 1:
        return True
    return bool(spec.on_deck and (cover.hold_changes or cover.necessary))


@kernel
def _is_costly(p: Record, s: Record, index: int, level: int, half: int) -> bool:
    """Whether it is an overstow, or one of a few boxes in a hold that make overstows on deck."""
    spec, stack = p.stacks[index], s.stacks[index]
    cover, port = s.covers[spec.cover], p.boxes[stack.cells[level, half]].port
    earlier = later = 0
    for other in range(p.port_count if cover.necessary else 0):
        earlier += cover.below[other] if other < port + (not spec.on_deck) else 0
        later += cover.clear[other] if other > port else 0
    if int(stack.overstowed) >> (2 * level + half) & 1:
        return True
    return bool(earlier if spec.on_deck else later and earlier <= 2 * later)


@kernel
def _list_boxes(p: Record, s: Record, index: int, counting: bool) -> None:
    stack = s.stacks[index]
    for level in range(p.stacks[index].base, stack.count):
        for half in range(1 if stack.cells[level, 0] == stack.cells[level, 1] else 2):
            box = stack.cells[level, half]
            if box < 0 or not p.boxes[box].movable:
                continue
            s.costly[s.costly_count] = box
            s.costly_count += counting and _is_costly(p, s, index, level, half)
            if not _is_loose(p, s, index, level, half):
                s.settled[s.settled_count] = box
                s.settled_count += counting
            elif counting:
                s.port_starts[p.boxes[box].port] += 1
            else:
                s.port_starts[p.boxes[box].port] -= 1
                s.loose[s.port_starts[p.boxes[box].port]] = box


@kernel
def _note_what_suits(p: Record, s: Record, index: int) -> None:
    """What may go on the part of a stack that is as it arrived."""
    spec, stack, latest, takes = p.stacks[index], s.stacks[index], FAR, 1 + p.stacks[index].takes_20
    for level in range(min(stack.intact, stack.count)):
        for half in range(2):
            box = stack.cells[level, half]
            if box >= 0:
                latest = min(latest, p.boxes[box].port)
                takes = takes if p.boxes[box].twenty else 1
    under = 0
    for port in range(1, min(latest, p.port_count) if spec.on_deck else 0):
        under += s.covers[spec.cover].below[port]
        latest = min(latest, port) if under >= SETTLED_HOLD else latest
    if spec.on_deck and stack.intact == stack.count and p.rig.is_checked and s.sea.is_known:
        is_strained = min(lashing_share(p, s, index, 0), lashing_share(p, s, index, 1)) > 1
        takes = 0 if is_strained else takes
    s.latest_ports[index], s.takes[index] = latest, takes


@kernel
def gather(p: Record, s: Record) -> None:
    """List what lies on and under the covers in focus. Loose boxes are sorted by port."""
    s.settled_count = s.costly_count = s.open_count = 0
    for port in range(p.port_count + 1):
        s.port_starts[port] = 0
    for index in range(p.stack_count):
        spec = p.stacks[index]
        if s.in_focus[spec.cover] and spec.base < spec.levels:
            _list_boxes(p, s, index, True)
            _note_what_suits(p, s, index)
            s.open_stacks[s.open_count] = index
            s.open_count += 1
    for port in range(p.port_count):
        s.port_starts[port + 1] += s.port_starts[port]
    s.loose_count = s.port_starts[p.port_count]
    for at in range(s.open_count):
        _list_boxes(p, s, s.open_stacks[at], False)


@kernel
def any_box(s: Record) -> int:
    """A box on board, or NONE."""
    box = NONE
    if s.settled_count and (s.loose_count == 0 or below(s, SETTLED_ODDS) == 0):
        box = s.settled[below(s, s.settled_count)]
    elif s.loose_count:
        box = s.loose[below(s, s.loose_count)]
    return box if box != NONE and s.stack_of[box] != ASHORE else NONE


@kernel
def box_to_move(s: Record) -> int:
    """Like `any_box`, but often one that causes a shift."""
    if below(s, 100) >= min(s.aim.costly_picks, PICKS_A_COSTLY_BOX * s.costly_count):
        return any_box(s)
    box: int = s.costly[below(s, s.costly_count)]
    return box if s.stack_of[box] != ASHORE else NONE


@kernel
def box_from_yard(p: Record, s: Record) -> int:
    """A box on board that comes from the yard: from a bay that must be dug, if draws find one."""
    found = NONE
    for _ in range(SUITING_DRAWS):
        box = any_box(s)
        if box != NONE and p.boxes[box].yard_bay != NONE:
            found = box
            if s.relocations[p.boxes[box].yard_bay]:
                break
    return found


@kernel
def like_box(p: Record, s: Record, like: int) -> int:
    """A box on board for the same port, of the same length if a few draws find one."""
    first = s.port_starts[p.boxes[like].port]
    count = s.port_starts[p.boxes[like].port + 1] - first
    if count == 0:
        return any_box(s)
    for _ in range(DRAWS):
        box: int = s.loose[first + below(s, count)]
        if p.boxes[box].twenty == p.boxes[like].twenty:
            break
    return box if s.stack_of[box] != ASHORE else NONE


@kernel
def _misfits(p: Record, s: Record, box: int, index: int) -> int:
    """2 where a box could only go by lifting what arrived, 1 where it would be a shift, else 0."""
    if s.takes[index] < 2 - (not p.boxes[box].twenty):
        return 2
    return int(p.boxes[box].port > s.latest_ports[index])


@kernel
def partner_for(p: Record, s: Record, box: int) -> int:
    """A box to swap with: one for the same port, one of the same hatch, or one that suits."""
    if below(s, 100) < s.aim.like_picks:
        return like_box(p, s, box)
    stack = s.stacks[stack_near(p, s, box)]
    if stack.count > stack.intact and below(s, NEAR_ODDS) == 0:
        other: int = stack.cells[stack.intact + below(s, stack.count - stack.intact), below(s, 2)]
        if other >= 0 and p.boxes[other].movable:
            return other
    here = s.stack_of[box]
    for _ in range(1 if below(s, 100) < s.aim.blind_picks else SUITING_DRAWS):
        other = any_box(s)
        if other != NONE and p.boxes[other].port != p.boxes[box].port:
            there = s.stack_of[other]
            before = _misfits(p, s, box, here) + _misfits(p, s, other, there)
            if _misfits(p, s, box, there) + _misfits(p, s, other, here) <= before:
                break
    return other


@kernel
def box_ashore(s: Record) -> int:
    while s.ashore_count:
        at = below(s, s.ashore_count)
        if s.stack_of[s.ashore[at]] == ASHORE:
            return int(s.ashore[at])
        s.ashore_count -= 1
        s.ashore[at] = s.ashore[s.ashore_count]
    return NONE


@kernel
def _has_room(p: Record, s: Record, index: int) -> bool:
    stack = s.stacks[index]
    top = stack.count - 1
    return bool(
        stack.count < p.stacks[index].levels
        or min(stack.cells[top, 0], stack.cells[top, 1]) == EMPTY
    )


@kernel
def stack_near(p: Record, s: Record, box: int) -> int:
    """Any stack on or under the same hatch cover as a box."""
    cover = p.covers[p.stacks[s.stack_of[box]].cover]
    return int(p.cover_stacks[cover.first + below(s, cover.last - cover.first)])


@kernel
def stack_for(p: Record, s: Record, box: int) -> int:
    """Any stack, or one by cargo for the box's port. It has room and suits, if draws find one."""
    is_blind, here = below(s, 100) < s.aim.blind_picks, s.stack_of[box]
    most = 1 if here == ASHORE else min(1, _misfits(p, s, box, here))
    is_like = below(s, 100) < s.aim.like_picks
    for draw in range(DRAWS if is_blind else SUITING_DRAWS):
        like = like_box(p, s, box) if is_like and draw < DRAWS else NONE
        if like == NONE:
            index: int = s.open_stacks[below(s, s.open_count)]
        else:
            index = s.stack_of[like] if below(s, 2) else stack_near(p, s, like)
        if (is_blind or _misfits(p, s, box, index) <= most) and _has_room(p, s, index):
            break
    return index
