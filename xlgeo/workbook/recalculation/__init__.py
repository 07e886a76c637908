"""Giving every formula of a workbook its value, without Excel."""
