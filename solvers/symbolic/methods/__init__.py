"""The ways to P_i(t) that need no Laplace transform: what each computes. `steps` writes them out."""
