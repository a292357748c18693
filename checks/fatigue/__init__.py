"""Fatigue of uncracked parts."""
