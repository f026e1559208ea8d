"""When the probability of a set of states peaks, and when it first reaches a level."""
