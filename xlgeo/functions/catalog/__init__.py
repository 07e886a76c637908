"""The declarations, one module a subject."""
