"""Each GEO_ function declared once, and the rules that all of them share."""
