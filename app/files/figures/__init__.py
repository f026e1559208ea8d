"""Vector figures, and their export with no Qt and no display."""
