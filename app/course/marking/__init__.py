"""Marking a class: from the files handed in to scores, a gradebook and feedback."""
