"""Bearing capacity and the other checks of a footing."""
