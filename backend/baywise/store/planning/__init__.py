"""What planners keep: vessels, yards, voyages, calls and plans."""
