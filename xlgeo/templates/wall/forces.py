"""The wall template's table of forces, with the water in the crack and the soil in front."""

from typing import NamedTuple

from xlgeo.functions.wording import Text
from xlgeo.templates.kit.book import Page
from xlgeo.templates.kit.grid import Working
from xlgeo.templates.kit.steps import Steps
from xlgeo.workbook.files.addresses import Area


class _Force(NamedTuple):
    """V acts down and H toward the toe; x runs from the toe, and y up from the underside of the base."""

    label: Text
    f_v: str
    f_h: str
    arm_x: str
    arm_y: str


def _mass(label: Text, weight: str, x: str, y: str) -> _Force:
    return _Force(label, f"weight_factor*{weight}", f"kh*{weight}", x, y)


_FILL = "(heel_pressure*heel-wedge)"
_FORCES = (
    _mass(Text("base", "плита"), "gamma_wall*b*slab", "b/2", "slab/2"),
    _mass(
        Text("stem", "стенка"), "gamma_wall*stem_head*(stem_top-slab)", "toe+stem_foot-stem_head/2", "(stem_top+slab)/2"
    ),
    _mass(
        Text("its batter", "её скос"),
        "gamma_wall*(stem_foot-stem_head)*(stem_top-slab)/2",
        "toe+2*(stem_foot-stem_head)/3",
        "(stem_top+2*slab)/3",
    ),
    _mass(
        Text("fill on the heel", "грунт на пяте"),
        _FILL,
        f"b-heel/2+IF(wedge>0,wedge*heel/6/{_FILL},0)",
        f"IF({_FILL}>0,(heel_moment*heel-wedge*(2*height+stem_top)/3)/{_FILL},0)",
    ),
    _mass(Text("soil on the toe", "грунт на носке"), "gamma_front*toe*toe_cover", "toe/2", "slab+toe_cover/2"),
    _mass(
        Text("soil on the batter", "грунт на скосе"),
        "gamma_front*batter_cover*toe_cover/2",
        "toe+batter_cover/3",
        "slab+2*toe_cover/3",
    ),
    _Force(
        Text("soil's thrust", "давление грунта"),
        "thrust_down",
        "thrust_push",
        "b",
        "IF(thrust_push>0,thrust_moment/thrust_push,0)",
    ),
    _Force(Text("water's thrust", "давление воды"), "0", "water_push", "b", "wet_height/3"),
    _Force(
        Text("water in the crack", "вода в трещине"),
        "0",
        "crack_push",
        "b",
        "IF(crack_push>0,crack_moment/crack_push,0)",
    ),
    _Force(Text("uplift", "взвешивание"), "-gamma_w*heel_head*b/2", "0", "2*b/3", "0"),
    _Force(Text("passive resistance", "отпор"), "0", "-MIN(passive_force,sum_push)", "0", "passive_height"),
)
_COLUMNS = (
    Working("name", Text("force", "сила"), "", "{label}", "General"),
    Working("v", "V", "kN/m", "{f_v}", total="sum_down"),
    Working("h", "H", "kN/m", "{f_h}", total="sum_across"),
    Working("x", "x", "m", "{arm_x}"),
    Working("y", "y", "m", "{arm_y}"),
    Working("holding", Text("holds", "удерж."), "kN·m/m", "MAX({v}*{x},0)-MIN({h}*{y},0)", "0.0", total="sum_holding"),
    Working(
        "turning", Text("turns", "опрокид."), "kN·m/m", "MAX({h}*{y},0)-MIN({v}*{x},0)", "0.0", total="sum_turning"
    ),
)


def _water(page: Page, steps: Steps) -> None:
    """The crack's water adds a pressure that grows down to the water table, and is even below it."""
    page.heading(Text("Water, and the tension crack", "Вода и трещина отрыва"))
    page.term(
        "water_push",
        Text("Thrust of the water table", "Давление грунтовой воды"),
        "γw·hw²/2",
        "gamma_w*wet_height^2/2",
        "kN/m",
    )
    page.term(
        "crack_foot",
        Text("Depth of the crack, if it holds water", "Глубина трещины, если в ней вода"),
        Text("zc, where σv′ + q = 2c/√Ka", "zc, где σv′ + q = 2c/√Ka"),
        f"IFERROR({steps['crack_depth']},0)",
        "m",
    )
    page.term("crack_water", Text("Water in it", "Высота воды в ней"), "hc", "crack_foot*crack_fill", "m")
    page.term(
        "crack_head",
        Text("Of that, above the water table", "Из неё выше уровня грунтовой воды"),
        "a",
        "MAX(crack_water-MAX(crack_foot-(height-wet_height),0),0)",
        "m",
    )
    page.term(
        "crack_push",
        Text("The thrust that it adds", "Добавка к давлению"),
        "Ec = γw·a·(hc − a/2)",
        "gamma_w*crack_head*(crack_water-crack_head/2)",
        "kN/m",
    )
    page.term(
        "crack_moment",
        Text("Its moment about the base", "Её момент относительно подошвы"),
        "Ec·(Σh − zc) + γw·[hc³ − (hc − a)³]/6",
        "crack_push*(height-crack_foot)+gamma_w*(crack_water^3-(crack_water-crack_head)^3)/6",
        "kN·m/m",
    )
    page.term(
        "heel_head",
        Text("Head under the heel", "Напор под пятой"),
        Text("hw, or hc if the crack reaches the base", "hw или hc, если трещина дошла до подошвы"),
        "MAX(wet_height,IF(crack_foot>height-0.000001,crack_water,0))",
        "m",
    )


def _front(page: Page) -> None:
    """Rankine's resistance, on a smooth plane through the toe. In an earthquake xlgeo supplies it."""
    book = page.book
    page.heading(Text("The soil in front", "Грунт перед стеной"))
    page.term(
        "toe_cover",
        Text("Soil over the toe, if counted", "Слой над носком, если он учтён"),
        "d − t",
        "IF(toe_counted,MAX(MIN(d,stem_top)-slab,0),0)",
        "m",
    )
    page.term(
        "batter_cover",
        Text("Its width over the batter", "Его ширина над скосом"),
        "",
        "IF(toe_cover>0,(stem_foot-stem_head)*toe_cover/(stem_top-slab),0)",
        "m",
    )
    title = Text("Passive thrust", "Пассивное давление")
    book.helper_page.named_value("passive", "AND(N(passive_share)>0,N(d)>0)")
    options = book.options("passive_options", kh="N(kh)", kv="N(kv)")
    arguments = f"d,gamma_front,phi_front,N(c_front),0,0,0,0,{options}"
    steps = Steps(f"GEO_EP_STEPS({arguments})")
    book.reasons.append(f'IF(passive,{steps.reason},"")')
    for key in ("k", "e_c", "height"):
        book.helper_page.named_value(f"shaken_passive_{key}", f"IF(AND(passive,quake),IFERROR({steps[key]},0),0)")
    page.term(
        "passive_k",
        Text("Passive coefficient, if counted", "Коэффициент отпора, если он учтён"),
        Text("Kp = tan²(45° + φ/2); if shaken, by xlgeo", "Kp = tg²(45° + φ/2); при сейсмике — xlgeo"),
        "IF(passive,IF(kh>0,shaken_passive_k,TAN(RADIANS(45+phi_front/2))^2),0)",
        "",
        3,
    )
    weight, cohesion = "weight_factor*passive_k*gamma_front*d^2/2", "2*c_front*SQRT(passive_k)*d"
    page.term(
        "passive_whole",
        title,
        Text("Ep = (1 − kv)·Kp·γ′·d²/2 + 2c·√Kp·d, likewise", "Ep = (1 − kv)·Kp·γ′·d²/2 + 2c·√Kp·d, так же"),
        f"{weight}+IF(kh>0,shaken_passive_e_c,{cohesion})",
        "kN/m",
    )
    page.term(
        "passive_force",
        Text("The share that is counted", "Учитываемая доля"),
        "η·Ep",
        "passive_share*passive_whole",
        "kN/m",
    )
    page.term(
        "passive_height",
        Text("Its height above the base", "Высота её приложения"),
        "",
        f"IF(passive_whole>0,IF(quake,shaken_passive_height,d*({weight}/3+{cohesion}/2)/passive_whole),0)",
        "m",
    )
    book.check(title, "passive_whole", f"GEO_EP({arguments})", when="passive")


def add(page: Page, steps: Steps) -> None:
    book = page.book
    _water(page, steps)
    _front(page)
    page.heading(Text("Forces, and their moments about the toe", "Силы и их моменты относительно носка"))
    sources = [force._asdict() | {"label": book.quoted(force.label)} for force in _FORCES]
    forces = page.working(_COLUMNS, sources, "fill_ok")
    book.name("forces", page.reference(Area(forces["v"].top, forces["v"].left, forces["y"].bottom, forces["y"].right)))
    page.term(
        "sum_push",
        Text("All that pushes the wall", "Все сдвигающие силы"),
        Text("H, without the passive resistance", "H, без отпора"),
        f"SUM({Area.at(forces['h'][:2], len(_FORCES) - 1)})",
        "kN/m",
    )
    page.note(
        Text(
            "Each weight W acts as V = (1 − kv)·W and H = kh·W. Uplift falls straight from the heel to nothing at the "
            "toe. The passive resistance is a reaction, so here it is no more than what pushes.",
            "Каждый вес W даёт V = (1 − kv)·W и H = kh·W. Взвешивающее давление убывает линейно от пяты до нуля у "
            "носка. Отпор — реакция, поэтому здесь он не больше сдвигающих сил.",
        )
    )
    book.helper_page.named_value("pushed", "sum_push>0")
    book.check(Text("Horizontal thrust", "Горизонтальное давление"), "thrust_push+water_push+crack_push", "result")
    book.check(
        Text("The thrust's moment about the base", "Момент давления относительно подошвы"),
        "thrust_moment+water_push*wet_height/3+crack_moment",
        steps["total_moment"],
    )
