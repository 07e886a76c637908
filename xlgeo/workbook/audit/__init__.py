"""The audit copy, and comparing a workbook with its recalculation."""
