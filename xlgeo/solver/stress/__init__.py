"""Elastic stress fields and what is read off them."""
