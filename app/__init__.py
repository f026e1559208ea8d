"""The command, the window, and the files they read and write."""
