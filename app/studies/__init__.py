"""The studies as they are shown: one account of each for the window, the command and the report."""
