"""What the canvas does to a diagram. Each function returns a new one. No Qt."""
