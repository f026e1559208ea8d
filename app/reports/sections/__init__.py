"""The sections of a report. Each module has `write(work) -> Iterator[Block]`."""
