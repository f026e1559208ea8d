"""Each package here adds panels and commands to the window; see `app.window.feature`."""
