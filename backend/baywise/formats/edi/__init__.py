"""BAPLIE, COPRAR, MOVINS and VERMAS messages."""

from baywise.formats.edi.amending import amended
from baywise.formats.edi.interchange import read_edi

__all__ = ["amended", "read_edi"]
