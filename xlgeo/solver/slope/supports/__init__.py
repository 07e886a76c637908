"""The force that anchors, nails, geosynthetics and piles can give."""
