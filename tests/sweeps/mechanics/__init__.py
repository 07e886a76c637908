"""A seeded sweep that asks of every function what mechanics demands. docs/mechanics.md describes it.

`sites.py` draws a `Call`, `laws.py` changes it, `accuracy.py` says how much of a difference the method explains,
`exceptions.py` lists what is known to exceed that, and `sweep.py` puts them together.
"""
