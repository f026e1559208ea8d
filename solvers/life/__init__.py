"""Residual life of elements that may be restored only so many times."""
