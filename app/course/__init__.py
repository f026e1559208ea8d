"""Variant tables, exercise sheets and keys. No Qt."""
