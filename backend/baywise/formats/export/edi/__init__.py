"""BAPLIE and MOVINS messages."""

from baywise.formats.export.edi.baplie import write_baplie
from baywise.formats.export.edi.envelope import new_reference
from baywise.formats.export.edi.movins import write_movins

__all__ = ["new_reference", "write_baplie", "write_movins"]
