"""The text format of Larsen and Pacino's stowage benchmark (doi:10.11583/DTU.9916760)."""

from baywise.formats.benchmark.call import read_benchmark_call
from baywise.formats.benchmark.grid import grid_slots_of, slot_of
from baywise.formats.benchmark.sections import first_title
from baywise.formats.benchmark.vessel import read_benchmark_vessel

__all__ = [
    "first_title",
    "grid_slots_of",
    "read_benchmark_call",
    "read_benchmark_vessel",
    "slot_of",
]
