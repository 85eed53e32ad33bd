"""A vessel profile as a workbook, so that a ship's real particulars can be typed in."""

from baywise.formats.vessel_workbook.read import is_vessel_workbook, read_vessel_workbook
from baywise.formats.vessel_workbook.write import write_vessel_workbook

__all__ = ["is_vessel_workbook", "read_vessel_workbook", "write_vessel_workbook"]
