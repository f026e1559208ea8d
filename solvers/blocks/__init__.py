"""From a reliability block diagram to its states."""
