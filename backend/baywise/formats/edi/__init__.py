"""BAPLIE and COPRAR messages."""

from baywise.formats.edi.interchange import read_edi

__all__ = ["read_edi"]
