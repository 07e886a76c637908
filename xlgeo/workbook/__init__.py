"""Recalculating, freezing and checking workbooks without Excel."""
