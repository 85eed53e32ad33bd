"""Put a MOVINS, or a BAPLIE of projections, on a call as its prestow."""

from baywise.formats.prestow.orders import is_projected, with_prestow

__all__ = ["is_projected", "with_prestow"]
