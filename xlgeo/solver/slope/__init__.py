"""Slope stability by slices."""
