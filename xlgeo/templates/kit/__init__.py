"""The small layout kit that all templates are built on."""
