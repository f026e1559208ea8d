"""Chains too large for dense matrices."""
