"""Stress intensity and the strength of cracked parts."""
