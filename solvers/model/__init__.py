"""The immutable diagram, its expressions, and what every layer shares."""
