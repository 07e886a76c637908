"""The templates' names, apart from their code so that the command starts quickly."""

SELF_TEST = "self-test"
TEMPLATES = ("slope", "bearing", "two-layer", "wall", "plastic-zones")
NAMES = (*TEMPLATES, SELF_TEST)
