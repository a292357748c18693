"""Design checks for mechanical parts: fracture, fatigue and creep."""

__version__ = "1.0.0"
