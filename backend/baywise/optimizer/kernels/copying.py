"""Copy one record onto another."""

from typing import Any, cast

from numba import intp, void
from numba.core import cgutils
from numba.extending import intrinsic


def _copy(typing_context: Any, target: Any, source: Any) -> Any:
    """numba's own assignment moves a record byte by byte, which is slow to compile and to run."""

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        cast(Any, cgutils).raw_memcpy(builder, *args, context.get_constant(intp, target.size), 1)
        return context.get_dummy_value()

    return (void(target, source), generate) if target == source else None


copy: Any = intrinsic(_copy)
