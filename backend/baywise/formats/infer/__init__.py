"""Draft a vessel profile from the stows that a ship was seen with."""

from baywise.formats.infer.draft import infer_vessel
from baywise.formats.infer.extend import extend_vessel

__all__ = ["extend_vessel", "infer_vessel"]
