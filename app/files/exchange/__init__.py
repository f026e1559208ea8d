"""Other tools' formats, and tables of rates."""
