"""Mechanics only. Units are m, kN, kPa and degrees; nothing here knows a cell, a file or a language."""
