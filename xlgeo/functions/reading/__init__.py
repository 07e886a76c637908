"""Turning cells, as people type them, into numbers, words and tables."""
