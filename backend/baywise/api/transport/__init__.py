"""What every route shares: errors, limits on bodies, metrics and the page."""
