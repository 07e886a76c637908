"""The sizes that inputs usually have. One outside them is most likely in another unit, or a level typed as a depth.

A template then withholds its verdict, until its user says that the input is meant.
"""

from xlgeo.functions.wording import Text

# The least and the greatest size, by an input's name or a column's key, and failing that by its unit.
_BY_NAME = {
    "b b_max pit_b": (0.1, 60),
    "length pit_length": (0.1, 150),
    "d basement_depth arm crack_depth toe": (0, 30),
    "water_depth": (0, 50),
    "h h_1": (0, 80),
    "slab stem_foot stem_head floor_thickness min_depth": (0, 10),
    "step diameter": (0, 4),
    "spacing": (0.1, 20),
    "gamma_w": (9, 13),
    "phi phi_1 phi_2 phi_i phi_ii phi_base phi_front": (1, 50),
    "c cohesion cohesion_ii c_1 c_2 c_i c_base c_front": (0.1, 2000),
    "q q1 q2 surcharge": (0.5, 5000),
    "p": (5, 10_000),
    "f_v f_service": (5, 1e6),
    "t_max t_head": (0, 20_000),
    "k_required k_sliding k_overturning k_bearing load_factor": (1, 10),
    "neighbours.x neighbours.y": (0, 200),
}
SIZES = {name: sizes for names, sizes in _BY_NAME.items() for name in names.split()}
_BY_UNIT = {"kN/m³": (3.0, 35.0)}

# The name of the cell that is TRUE once the user has said so.
MEANT = "unusual_meant"
LABEL, STOPS, IS_MEANT = (
    Text("Unusual input", "Необычные данные"),
    Text("stops", "проверять"),
    Text("is meant", "так задано"),
)
IF_MEANT = Text(f"; if it is meant, say so under {LABEL.en}", f"; если так и задумано, укажите это в поле «{LABEL.ru}»")
_A_UNIT = Text("Check the unit", "Проверьте единицы")
_A_LEVEL = Text("Check the unit, and that it is no level", "Проверьте единицы и не отметка ли это")
ACCEPTED = Text(
    "the author has declared unusual input to be meant, so sizes and levels are not checked for slips",
    "автор подтвердил необычные данные, поэтому величины и отметки на опечатки не проверяются",
)


def sizes(name: str, unit: str, table: str = "") -> tuple[float, float] | None:
    return SIZES.get(f"{table}.{name}") or SIZES.get(name) or _BY_UNIT.get(unit)


def outside(cells: str, low: float, high: float) -> str:
    """A formula that is 1 for each unusual number of the cells. Its sign does not count, and 0 is never unusual."""
    small = f"+({cells}<>0)*({cells}<{low:g})*({cells}>-{low:g})" if low else ""
    return f"ISNUMBER({cells})*(({cells}>{high:.0f})+({cells}<-{high:.0f}){small})"


def words(name: str, low: float, high: float, unit: Text) -> Text:
    en = f"{low:g} to {high:.0f} {unit.en}" if low else f"up to {high:.0f} {unit.en}"
    ru = (f"от {low:g} до {high:.0f} {unit.ru}" if low else f"до {high:.0f} {unit.ru}").replace(".", ",")
    slip = _A_LEVEL if name in ("water_depth", "d") else _A_UNIT
    return Text(f"usually {en.strip()}. {slip.en}{IF_MEANT.en}", f"обычно {ru.strip()}. {slip.ru}{IF_MEANT.ru}")
