"""Triangles over a section, for limit analysis and the stress field."""
