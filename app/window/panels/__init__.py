"""The panels of the everyday path: parameters, problems, numbers, equations, curves, tables."""
