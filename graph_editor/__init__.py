"""The Qt canvas: items, gestures, undo and layout."""
