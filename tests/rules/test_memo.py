import gc
import weakref

from baywise.model import Limits
from baywise.rules import assess
from baywise.sequencing import build_moves
from tests.small_ship import box, small_call


def test_what_is_remembered_of_a_call_does_not_keep_it_alive():
    call = small_call(box("a"), box("b"), arrival={"a": "0020182"})
    assess(call, Limits(), build_moves(call, Limits(), {"a": "0020182", "b": "0020102"}))
    alive = weakref.ref(call), weakref.ref(call.vessel)
    del call
    gc.collect()
    assert [ref() for ref in alive] == [None, None]
