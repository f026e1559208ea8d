"""Chains with a timeline: stretches of constant rates, with jumps and changes of phase between them."""
