"""Diagrams with laws on their arcs. docs/laws.md defines them and gives the methods.

`race` is what happens in one state, and `process` joins the states. The long run needs no more.
`renewal` solves the equations in time, on the tables of `kernel`, for `curves` and `moments`.
"""
