"""Worked cases with known answers, run on the installation itself."""
