"""How many cores' worth of time Linux's control groups give this process."""

from collections.abc import Iterator
from contextlib import suppress
from math import ceil
from pathlib import Path, PurePosixPath


def quota_cores(root: Path = Path("/")) -> int | None:
    """The tightest quota of the process's groups and their parents, rounded up. None without."""
    quotas = []
    for folder in _groups(root):
        for files in (["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]):
            # No quota is "max" in version 2, and -1 in version 1.
            with suppress(OSError, ValueError, ZeroDivisionError):
                text = " ".join((folder / file).read_text(encoding="ascii") for file in files)
                quota_us, period_us = map(int, text.split())
                if quota_us > 0:
                    quotas.append(ceil(quota_us / period_us))
    return min(quotas, default=None)


def _groups(root: Path) -> Iterator[Path]:
    """A container may see the host's path to its group, with that group mounted as the top one."""
    try:
        lines = (root / "proc/self/cgroup").read_text(encoding="utf-8").splitlines()
    except (OSError, ValueError):
        return
    for line in lines:
        controllers, _, path = line.partition(":")[2].partition(":")
        if not controllers or "cpu" in controllers.split(","):
            group = PurePosixPath(path.lstrip("/"))
            for mount in {controllers, controllers and "cpu"}:
                yield from (root / "sys/fs/cgroup" / mount / p for p in (group, *group.parents))
