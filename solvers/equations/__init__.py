"""Each system of equations as data, and its renderers."""
