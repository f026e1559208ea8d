"""Questions asked of a model beyond its measures: when to maintain, what to change, what matters."""
