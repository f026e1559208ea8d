"""Safety functions: the SIL bands, subsystems, and the simplified formulas."""
