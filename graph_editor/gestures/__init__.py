"""One small object for each thing that a drag can do. Dropping it cancels the drag."""
