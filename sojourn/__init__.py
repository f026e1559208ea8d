"""Availability and MTTF of repairable systems."""
