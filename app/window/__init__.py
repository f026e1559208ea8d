"""The window: documents, their panels, the menus, and work done in the background."""
