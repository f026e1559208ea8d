"""The model file, imports, exports and tables. No Qt."""
