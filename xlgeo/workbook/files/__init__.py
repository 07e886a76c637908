"""Reading and writing a workbook's file: its parts, cells and formulas."""
