"""Closed forms: the worked solution in the model's own symbols, and with values put in."""
