"""Numbers from a chain, by methods that never subtract."""
