"""Send a plan on: as BAPLIE, MOVINS, a move list or printable bay plans."""

from baywise.formats.export.exporting import BaplieVersion, Export, ExportFormat, export_plan

__all__ = ["BaplieVersion", "Export", "ExportFormat", "export_plan"]
