"""Limit equilibrium by the method of characteristics, after Sokolovsky.

With z down, θ the angle of σ1 from the vertical, σ the mean stress, R = c·cos φ + σ·sin φ and μ = π/4 − φ/2:

    along dx/dz = tan(θ ± μ),   dσ ± (2R/cos φ)·dθ = γ·(dz ∓ tan φ·dx).

`net` marches these relations over a mesh. With no cohesion and no surcharge every line of that mesh is a scaled copy
of one line, and `similar` integrates the same relations once, across the rays from the corner.
"""
