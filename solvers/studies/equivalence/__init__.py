"""Whether a drawn diagram is the same process as a reference, and where it is not."""
