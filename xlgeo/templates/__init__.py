"""The workbook templates, built by code."""
