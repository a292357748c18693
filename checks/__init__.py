"""The mechanics: pure functions on numbers and arrays, in N, mm, MPa, MPa√mm, hours and kelvin."""
