"""The bearing template's checks against sliding, overturning and deep rotation."""

from xlgeo.functions.declaration import FORCE
from xlgeo.functions.wording import Text
from xlgeo.templates.bearing import ground
from xlgeo.templates.kit import charts, style
from xlgeo.templates.kit.book import Book, Page, Verdict
from xlgeo.templates.kit.grid import Working
from xlgeo.templates.kit.steps import Steps

_SLICES = 30
_SLIDING = Text("Factor against sliding", "Коэффициент против сдвига")
_OVERTURNING = Text("Factor against overturning", "Коэффициент против опрокидывания")
_DEEP = Text("Factor against deep rotation", "Коэффициент против глубинного сдвига")
_COLUMNS = (
    Working("n", "№", "", "{number}", "0"),
    Working("left", Text("x left", "x слева"), "m", "{geo_x_left}", "0.000"),
    Working("right", Text("x right", "x справа"), "m", "{geo_x_right}", "0.000"),
    Working("b", "b", "m", "{right}-{left}", "0.000"),
    Working("alpha", "α", "deg", "{geo_alpha}"),
    Working("l", "l", "m", "2*deep_radius*ASIN({b}/COS(RADIANS({alpha}))/(2*deep_radius))", "0.000"),
    Working("h", "h", "m", "MAX(deep_radius*COS(RADIANS({alpha}))-IF({alpha}>0,deep_depth,0),0)", "0.000"),
    Working("p", "p", "kPa", "IF({alpha}>0,deep_force/b,0)", "0.0"),
    Working(
        "resisting",
        Text("resists", "удерж."),
        "kN/m",
        "{b}*({p}+deep_gamma*{h})*COS(RADIANS({alpha}))*TAN(RADIANS(phi))+cohesion*{l}",
        total="deep_resisting",
    ),
    Working(
        "driving", Text("drives", "сдвиг."), "kN/m", "{b}*deep_gamma*{h}*SIN(RADIANS({alpha}))", total="deep_driving"
    ),
)


def _sliding(page: Page) -> Verdict:
    _, call = page.book.twin(
        "sliding", "GEO_KST_SLIDING", "f_v,f_h,b*run,phi,cohesion,0,e_p,uplift", 13, when="f_h>0", title=_SLIDING
    )
    formula = "(f_v-uplift)*TAN(RADIANS(phi))+b*run*cohesion+e_p"
    page.term(
        "sliding_resistance",
        Text("Resistance to sliding", "Сопротивление сдвигу"),
        Text("(Fv − uplift)·tan φ + A·c + Ep", "(Fv − взвешивание)·tg φ + A·c + Ep"),
        formula,
        FORCE,
        1,
    )
    page.book.check(_SLIDING, "sliding_resistance/f_h", call, when="f_h>0")
    return (
        Text("Sliding: Fh against γc·Fsr/γn", "Сдвиг: Fh и γc·Fsr/γn"),
        "f_h",
        "gamma_c*sliding_resistance/gamma_n",
        "f_h>0",
    )


def _overturning(page: Page) -> Verdict:
    book, helpers = page.book, page.book.helper_page
    helpers.heading(
        Text(
            "Forces about the edge; the moment as a force on a unit arm",
            "Силы относительно края; момент как сила на единичном плече",
        )
    )
    along_l = "AND(N(length)>0,ABS(N(m_l))*N(b)>ABS(N(m_b))*N(length))"
    helpers.named_value("tipping_side", f"IF({along_l},length,b)")
    helpers.named_value("tipping_moment", f"ABS(IF({along_l},N(m_l),N(m_b)))")
    rows = (
        ("f_v", "f_h", "x", "y"),
        ("=f_v", "=0", "=tipping_side/2", "=0"),
        ("=-uplift", "=0", "=tipping_side/2", "=0"),
        ("=0", "=tipping_moment", "=0", "=1"),
    )
    helpers.named_rows("forces", rows)
    when = "tipping_moment+uplift>0"
    _, call = book.twin(
        "overturning", "GEO_KST_OVERTURNING", "forces,0,0", 10, when=when, title=_OVERTURNING, echoes=(1, 2, 3)
    )
    page.term(
        "holding_moment",
        Text("Moment that holds the footing", "Удерживающий момент"),
        Text("Fv·b/2; or along l, if that is worse", "Fv·b/2; или вдоль l, если так хуже"),
        "f_v*tipping_side/2",
        "kN·m",
        1,
    )
    page.term(
        "turning_moment",
        Text("Moment that overturns it", "Опрокидывающий момент"),
        Text("|Mb| + uplift·b/2; likewise", "|Mb| + взвешивание·b/2; так же"),
        "tipping_moment+uplift*tipping_side/2",
        "kN·m",
        1,
    )
    book.check(
        _OVERTURNING,
        "holding_moment/turning_moment",
        call,
        when=when,
    )
    return (
        Text("Overturning: factor", "Опрокидывание: коэффициент"),
        "k_overturning",
        "holding_moment/turning_moment",
        when,
    )


def _afloat(page: Page) -> Verdict:
    """The uplift lightens the load, but leaves it more inclined and more eccentric. With φ = 0 stresses are total."""
    book = page.book
    book.helper_page.named_value("afloat", "IF(typed_ok,AND(uplift>0,f_v>uplift,phi>0),FALSE)")
    load = "DEGREES(ATAN(f_h/(f_v-uplift))),m_b/(f_v-uplift),N(m_l)/(f_v-uplift)"
    options = book.options("afloat_options", 0, **ground.WATER)
    arguments = f"{ground.FOOTING},{load},{options}"
    prefix = book.quoted(Text("With the uplift taken off Fv: ", "За вычетом взвешивания из Fv: "))
    reason = Steps(f"GEO_NU_STEPS({arguments})")["error"]
    book.helper_page.named_value("afloat_fault", f'IF(afloat,IFERROR({prefix}&{reason},""),"")', 3)
    book.reasons.append("afloat_fault")
    page.term(
        "nu_afloat",
        Text("Nu with the uplift taken off Fv", "Nu за вычетом взвешивания из Fv"),
        Text("as above, with δ and e of Fv − U; by xlgeo", "так же, при δ и e от Fv − U; даёт xlgeo"),
        f'IF(afloat,GEO_NU({arguments}),"–")',
        FORCE,
        1,
    )
    return Text("The same for Fv − U", "То же для Fv − U"), "f_v-uplift", "gamma_c*nu_afloat/gamma_n", "afloat"


def _balanced(page: Page, steps: Steps) -> None:
    """Beside a deep, narrow footing the soil outweighs the loads. The function has no factor then, and none is needed.

    Its refusal is taken for that only where the soil's moment in closed form agrees, to the slices' error.
    """
    book = page.book
    soil = "deep_gamma*(deep_depth^3/3+deep_depth*b^2/2+0.005*deep_radius^3)"
    book.helper_page.named_value("deep_idle", f"IFERROR(AND(NOT({steps.ok}),MAX(deep_low,deep_high)<={soil}),FALSE)")
    book.helper_page.named_value("deep_driven", "AND(inputs_ok,NOT(deep_idle))")
    book.reasons.append(f'IF(deep_idle,"",{steps.reason})')
    words = Text(
        "The soil beside the footing outweighs these moments, so nothing drives the rotation.",
        "Вес грунта рядом с фундаментом уравновешивает эти моменты, и поворота нет.",
    )
    page.note(f'=IF(AND(inputs_ok,deep_idle),{book.quoted(words)},"")', color=style.INK)


def _deep(book: Book) -> Verdict:
    page = book.page(Text("Deep rotation", "Глубинный сдвиг"))
    page.heading(
        Text(
            "Rotation about the ground over the worse edge, per metre of length",
            "Поворот вокруг точки на поверхности над худшим краем подошвы, на 1 м длины",
        )
    )
    page.note(
        Text(
            "One circle is tried, and the least may be lower by 20% and more: this check does not replace Nu. "
            "The ends of a pad add resistance that this plane method leaves out. "
            "The soil's weight is buoyant if the arc reaches the water.",
            "Окружность одна, наименьший коэффициент может быть ниже на 20% и более: проверка не заменяет Nu. "
            "Сопротивление по торцам столбчатого фундамента в плоской схеме не учтено. "
            "Если дуга достигает воды, вес грунта взят взвешенным.",
        )
    )
    page.feed(
        "deep_depth",
        Text("Depth of the base, from any floor", "Глубина подошвы, от пола подвала"),
        Text("d; a floor counts as no more than soil", "d; пол считается не тяжелее грунта"),
        "h_s+IF(gamma_above>0,MIN(N(floor_thickness),floor_weight/gamma_above),0)",
        "m",
    )
    page.feed("deep_radius", Text("Radius", "Радиус"), "r = √(b² + d²)", "SQRT(b^2+deep_depth^2)", "m", 3)
    page.feed(
        "deep_gamma",
        Text("Unit weight", "Удельный вес"),
        "γ",
        "MIN(gamma_above,IF(water_level-(d-deep_depth)<deep_radius-0.000001,gamma_wet,gamma))",
        "kN/m³",
    )
    page.feed("deep_force", Text("Vertical force", "Вертикальная сила"), "Fv/l", "f_v/run", "kN/m", 1)
    page.feed(
        "deep_arm",
        Text("Its arm from the edge that Fh points to", "Её плечо от края, куда направлена Fh"),
        "a = b/2 − eb",
        "b/2-e_b",
        "m",
        3,
    )
    arguments = "b,deep_depth,deep_gamma,phi,cohesion,deep_force,deep_arm,0,0,f_h/run,deep_depth"
    steps, call = book.twin(
        "deep", "GEO_KST_DEEP", arguments, 23, {"slices": str(_SLICES)}, essential=False, title=_DEEP
    )
    names = ("n", "x_left", "x_right", "b", "h", "alpha", "l", "p", "weight", "resisting", "driving")
    supplied = charts.plot_table(
        page,
        "deep",
        f'IFERROR(GEO_DEEP_SLICES({arguments},"slices={_SLICES}; lang={book.lang}"),"")',
        _SLICES + 1,
        names,
    )
    page.feed(
        "deep_low",
        Text("Moment of the loads about that edge", "Момент нагрузок у этого края"),
        Text("M1 = Fv·max(a, b/2) + Fh·d", "M1 = Fv·max(a; b/2) + Fh·d"),
        "deep_force*MAX(deep_arm,b/2)+f_h/run*deep_depth",
        "kN·m/m",
        1,
    )
    page.feed(
        "deep_high",
        Text("Their moment about the other edge", "Момент нагрузок у другого края"),
        "M2 = Fv·(b − a) − Fh·d",
        "deep_force*(b-deep_arm)-f_h/run*deep_depth",
        "kN·m/m",
        1,
    )
    _balanced(page, steps)
    page.guard = "deep_driven"
    page.term(
        "deep_turning",
        Text("Driving moment", "Сдвигающий момент"),
        Text("max(M1, M2) + r·Σ b·γ·h·sin α", "max(M1; M2) + r·Σ b·γ·h·sin α"),
        "MAX(deep_low,deep_high)+deep_radius*deep_driving",
        "kN·m/m",
        1,
    )
    page.term(
        "deep_holding",
        Text("Resisting moment", "Удерживающий момент"),
        Text("r·Σ[b·(p + γ·h)·cos α·tan φ + c·l]", "r·Σ[b·(p + γ·h)·cos α·tg φ + c·l]"),
        "deep_radius*deep_resisting",
        "kN·m/m",
        1,
    )
    page.term(
        "k_deep",
        _DEEP,
        "K",
        "deep_holding/deep_turning",
        "",
        3,
    )
    page.heading(Text("Slices", "Отсеки"))
    sources = [
        {"number": str(n)} | {f"geo_{name}": book.plotted(column, n + 1) for name, column in supplied.items()}
        for n in range(1, _SLICES + 1)
    ]
    page.working(_COLUMNS, sources, "deep_driven")
    book.check(_DEEP, "k_deep", call, when="deep_driven")
    return (
        Text("Deep rotation: γn/γc against K", "Глубинный сдвиг: γn/γc и K"),
        "gamma_n/gamma_c",
        "k_deep",
        "deep_driven",
    )


def one_circle(book: Book) -> tuple[Steps, int]:
    """The warning of that method, given only where the least circle might change a verdict that passes."""
    words = Text(
        "deep rotation passes by less than 20% on the one circle that is tried, and another may be worse by that much",
        "запас на глубинный сдвиг меньше 20% по единственной окружности, а другая может быть хуже на столько же",
    )
    return book.caution("deep_caution", "AND(N(k_deep)*gamma_c>=gamma_n,0.8*N(k_deep)*gamma_c<gamma_n)", words)


def add(page: Page) -> list[Verdict]:
    afloat = _afloat(page)
    page.heading(Text("Sliding and overturning", "Сдвиг по подошве и опрокидывание"))
    return [afloat, _sliding(page), _overturning(page), _deep(page.book)]
