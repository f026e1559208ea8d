"""Diagram in, results out. No Qt."""
