"""Where states, arcs and labels lie. No Qt."""
