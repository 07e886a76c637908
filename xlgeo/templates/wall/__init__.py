"""The wall template: a gravity or cantilever wall, with the thrust taken on the vertical through its heel."""

from typing import NamedTuple

from xlgeo.functions.catalog.common import (
    GAMMA,
    GAMMA_SAT,
    KH,
    KV,
    PHI,
    THICKNESS,
    WATER_DEPTH,
    C,
    D,
    Q,
    non_negative,
    positive,
)
from xlgeo.functions.catalog.footing_inputs import PHI_TABLE
from xlgeo.functions.wording import Text
from xlgeo.templates.kit.book import Book, Page
from xlgeo.templates.kit.grid import Column
from xlgeo.templates.kit.steps import Steps
from xlgeo.templates.parts import capacity
from xlgeo.templates.parts.inputs import passed_on, switch
from xlgeo.templates.wall import drawing, earthquake, forces, pressure
from xlgeo.templates.wall.pressure import LAYERS
from xlgeo.workbook.files.addresses import Area

NEWS = Text(
    "Bearing now counts the surcharge's weight on the heel too, and has a verdict at any inclination.",
    "Несущая способность теперь учитывает и вес нагрузки над пятой, а вывод даётся при любом наклоне силы.",
)

_LENGTH, _SIZE, _FACTOR = positive("", "m", "", ""), non_negative("", "m", "", ""), positive("", "", "", "")
_SHARE = non_negative("", "", "", "").within(0, 1).optional()
_SLIDING = Text("Factor against sliding", "Коэффициент против сдвига")
_OVERTURNING = Text("Factor against overturning", "Коэффициент против опрокидывания")
_ULTIMATE = Text("Ultimate force Nu", "Сила предельного сопротивления Nu")
_BASE = "b,0,d,weight_factor*gamma_base,weight_factor*gamma_front,phi_base,c_base"


def _inputs(page: Page) -> Area:
    page.heading(
        Text(
            "Input (shaded cells; leave spare rows blank)",
            "Исходные данные (цветные ячейки; лишние строки оставьте пустыми)",
        )
    )
    columns = [
        Column("name"),
        Column("h", THICKNESS),
        Column("gamma", GAMMA),
        Column("gamma_sat", GAMMA_SAT),
        Column("phi", PHI),
        Column("c", C),
        Column("delta", PHI),
    ]
    rows = [
        (Text("sand fill", "песчаная засыпка"), 3, 18, 20, 32, 0, 0),
        (Text("sandy loam", "супесь"), 2.6, 19, 20, 26, 4, 0),
    ]
    title = Text(
        "Fill over the heel, from the ground down to the underside of the base",
        "Засыпка над краем пяты, от поверхности до низа подошвы",
    )
    table = page.table("layers", title, columns, rows, LAYERS, span=12)
    page.row = table.bottom + 1
    page.input("q", Text("Surcharge on the fill", "Нагрузка на засыпке"), "q", 10, Q.optional())
    page.input("rho", Text("Slope of the fill", "Уклон засыпки"), "ρ", 0, PHI.optional())
    page.input(
        "water_depth",
        Text("Depth of the water table; blank if none", "Глубина до воды; пусто, если её нет"),
        Text("dw, from the ground over the heel", "dw, от поверхности над краем пяты"),
        4.2,
        WATER_DEPTH.within(0),
    )
    page.input("gamma_w", Text("Unit weight of water", "Удельный вес воды"), "γw", 9.81, _FACTOR, "kN/m³")
    page.input("b", Text("Width of the base", "Ширина подошвы"), "b", 4.4, _LENGTH)
    page.input("slab", Text("Thickness of the base", "Толщина плиты"), "t", 0.6, _SIZE)
    page.input("toe", Text("Length of the toe", "Вылет носка"), "", 0.9, _SIZE)
    page.input(
        "stem_foot",
        Text("Stem: thickness at its foot", "Толщина стенки внизу"),
        Text("its back is vertical", "задняя грань вертикальна"),
        0.6,
        _LENGTH,
    )
    page.require(
        "toe+stem_foot<=b+0.000001", Text("The toe and the stem are wider than the base", "Носок и стенка шире подошвы")
    )
    page.input("stem_head", Text("Stem: thickness at its top", "Толщина стенки вверху"), "", 0.3, _LENGTH)
    page.require(
        "stem_head<=stem_foot",
        Text("The stem is thicker at its top than at its foot", "Стенка вверху толще, чем внизу"),
    )
    page.input("gamma_wall", Text("Unit weight of the wall", "Удельный вес стены"), "", 25, GAMMA)
    page.input("d", Text("Depth of the base in front", "Заглубление подошвы спереди"), "d", 1.2, D)
    page.require(
        f"d<=SUM({page.reference(Area.at((table.top + 2, 2), LAYERS))})",
        Text("The ground in front is higher than the fill", "Грунт спереди выше засыпки"),
    )
    page.input(
        "gamma_base",
        Text("Soil under the base: effective unit weight", "Основание: эффективный удельный вес"),
        Text("buoyant under water", "под водой — взвешенный"),
        10,
        GAMMA,
    )
    page.input("phi_base", Text("Soil under the base: angle of friction", "Основание: угол трения"), "φ", 32, PHI_TABLE)
    page.input("c_base", Text("Soil under the base: cohesion", "Основание: сцепление"), "c", 2, C)
    page.input(
        "gamma_front",
        Text("Soil in front: effective unit weight", "Грунт спереди: эффективный удельный вес"),
        "γ′",
        18,
        GAMMA,
    )
    page.page_break()
    page.heading(Text("Required factors", "Требуемые коэффициенты запаса"))
    page.input("k_sliding", Text("Required factor: sliding", "Требуемый запас: сдвиг"), "", 1.3, _FACTOR)
    page.input(
        "k_overturning", Text("Required factor: overturning", "Требуемый запас: опрокидывание"), "", 1.5, _FACTOR
    )
    page.input("k_bearing", Text("Required factor: bearing", "Требуемый запас: основание"), "", 2, _FACTOR)
    return table


def _further_inputs(page: Page) -> None:
    helpers = page.book.helper_page
    page.heading(
        Text(
            "Earthquake, water in the crack and the soil in front; a blank leaves each out",
            "Сейсмика, вода в трещине и грунт спереди; если пусто, не учитываются",
        )
    )
    page.input("kh", Text("Seismic coefficient, horizontal", "Сейсмический коэффициент, гориз."), "kh", None, KH)
    page.input(
        "kv",
        Text("Seismic coefficient, vertical", "Сейсмический коэффициент, верт."),
        Text("kv, positive up; try both signs", "kv, плюс вверх; проверьте оба знака"),
        None,
        KV,
    )
    page.input(
        "kh_height",
        Text("Where the seismic share acts", "Высота сейсмической добавки"),
        Text("yE/Σh; blank: 0.6 or higher", "yE/Σh; пусто: 0,6 или выше"),
        None,
        _SHARE,
    )
    page.input(
        "crack_fill",
        Text("Share of the crack that holds water", "Доля трещины, заполненная водой"),
        "hc/zc",
        None,
        _SHARE,
    )
    label = Text("Weight of the soil on the toe", "Вес грунта на носке")
    counted = switch(page, "toe_soil", label, Text("left out", "не учитывать"), Text("counted", "учитывать"))
    page.input(
        "passive_share", Text("Share of the passive thrust to count", "Учитываемая доля отпора"), "η", None, _SHARE
    )
    page.input(
        "phi_front", Text("Soil in front: angle of friction", "Грунт спереди: угол трения"), "φ", None, PHI.optional()
    )
    page.input("c_front", Text("Soil in front: cohesion", "Грунт спереди: сцепление"), "c", None, C.optional())
    page.require(
        "OR(N(passive_share)=0,ISNUMBER(phi_front))",
        Text("Passive resistance needs the angle of friction in front", "Для отпора нужен угол трения грунта спереди"),
    )
    helpers.heading(Text("The earthquake and the soil in front", "Сейсмика и грунт спереди"))
    helpers.named_value("quake", "OR(N(kh)<>0,N(kv)<>0)")
    helpers.named_value("weight_factor", "1-N(kv)")
    helpers.named_value("toe_counted", counted)


class _Case(NamedTuple):
    """The names of one load on the base, and the condition on which it is checked."""

    name: str
    suffix: str
    down: str
    delta: str
    offset: str
    width: str
    when: str


def _ultimate(page: Page, case: _Case, title: Text) -> Steps:
    """Adds the lines up to nu_base, and returns the steps of GEO_NU.

    Past the table's inclinations, as on undrained clay, the soil carries what its cohesion alone can.
    """
    book, (name, suffix, down, delta, offset, width, when) = page.book, case
    tangent, surcharge = f"TAN(RADIANS({delta}))", "weight_factor*gamma_front*d"
    past = f"AND({down}>0,OR(2*ABS({offset})>=b,AND({delta}>0,{tangent}>=SIN(RADIANS(phi_base)))))"
    tabled, holds = f"by_table{suffix}", f"by_cohesion{suffix}"
    book.helper_page.named_value(tabled, f"IFERROR(AND({when},NOT({past})),FALSE)")
    sine = f"{down}*{tangent}/({width}*c_base)"
    book.helper_page.named_value(holds, f"IFERROR(AND({when},NOT({tabled}),{sine}<1),FALSE)")
    steps, call = book.twin(name, "GEO_NU", f"{_BASE},{delta},{offset},0", 32, when=tabled, title=title)
    page.guard = checked = f"AND(inputs_ok,{when})"
    page.term(
        width, Text("Effective width", "Приведённая ширина"), "b′ = b − 2·|e|", f"MAX(b-2*ABS({offset}),0)", "m", 3
    )
    page.guard = f"AND(inputs_ok,{tabled})"
    terms = capacity.Terms(width, "0", "weight_factor*gamma_base", surcharge, "c_base")
    capacity.ultimate_force(page, steps, terms, suffix, "kN/m")
    page.guard, angle = checked, f"ASIN({sine})"
    page.term(
        f"nu_base{suffix}",
        Text("Nu; if tan δ ≥ sin φ, by cohesion alone, or 0", "Nu; при tg δ ≥ sin φ — по сцеплению или 0"),
        "b′·[γ′·d + (1 + π − a + cos a)·c], sin a = H/(b′·c)",
        f"IF({tabled},nu_sheet{suffix},IF({holds},{width}*({surcharge}+(1+PI()-{angle}+COS({angle}))*c_base),0))",
        "kN/m",
        1,
    )
    page.guard = "inputs_ok"
    undrained = f"GEO_NU_UNDRAINED(b,{surcharge},c_base,{down}*{tangent},{offset})"
    book.check(title, f"nu_base{suffix}", f"IF({tabled},{call},{undrained})", when=f"OR({tabled},{holds})")
    return steps


def _stability(page: Page) -> Steps:
    """Returns the steps of Nu."""
    book = page.book
    page.heading(Text("Sliding and overturning", "Сдвиг и опрокидывание"))
    _, sliding = book.twin(
        "sliding",
        "GEO_KST_SLIDING",
        "sum_down,sum_push,b,phi_base,c_base,0,passive_force,0",
        13,
        when="pushed",
        title=_SLIDING,
    )
    page.term(
        "sliding_resistance",
        Text("Resistance to sliding", "Сопротивление сдвигу"),
        Text("V·tan φ + b·c + η·Ep", "V·tg φ + b·c + η·Ep"),
        "sum_down*TAN(RADIANS(phi_base))+b*c_base+passive_force",
        "kN/m",
        1,
    )
    page.term(
        "sliding_factor",
        _SLIDING,
        Text("resistance/H", "сопротивление/H"),
        'IF(pushed,sliding_resistance/sum_push,"–")',
        "",
        3,
    )
    _, overturning = book.twin(
        "overturning", "GEO_KST_OVERTURNING", "forces,0,0", 21, when="pushed", title=_OVERTURNING
    )
    page.term(
        "overturning_factor",
        _OVERTURNING,
        Text("holding/turning", "удерживающий/опрокидывающий"),
        'IF(pushed,sum_holding/sum_turning,"–")',
        "",
        3,
    )
    book.check(_SLIDING, "sliding_factor", sliding, when="pushed")
    book.check(
        _OVERTURNING,
        "overturning_factor",
        overturning,
        when="pushed",
    )

    page.heading(Text("Bearing, SP 22 clause 5.7.11", "Несущая способность основания, СП 22, п. 5.7.11"))
    page.feed(
        "delta",
        Text("Inclination of the resultant", "Наклон равнодействующей"),
        Text("δ = atan[(H − η·Ep)/V]", "δ = arctg[(H − η·Ep)/V]"),
        "DEGREES(ATAN(MAX(sum_push-passive_force,0)/sum_down))",
        "deg",
        when="fill_ok",
    )
    page.feed(
        "e_b",
        Text("Its eccentricity toward the toe", "Её эксцентриситет к носку"),
        Text("b/2 − (holding − turning)/V", "b/2 − (удерж. − опрокид.)/V"),
        "b/2-(sum_holding-sum_turning)/sum_down",
        "m",
        3,
        when="fill_ok",
    )
    return _ultimate(page, _Case("bearing", "", "sum_down", "delta", "e_b", "b_eff", "fill_ok"), _ULTIMATE)


def _loaded(page: Page) -> None:
    """The surcharge on the heel helps against sliding and overturning, but the ground must carry it."""
    book = page.book
    title = Text("Bearing with the surcharge on the heel", "Несущая способность основания с нагрузкой над пятой")
    page.heading(title)
    page.feed(
        "heel_load",
        Text("Surcharge on the heel", "Нагрузка над пятой"),
        Text("Q = q·heel", "Q = q·пята"),
        "N(q)*heel",
        "kN/m",
        1,
        when="fill_ok",
    )
    page.feed(
        "down_loaded",
        Text("Vertical force", "Вертикальная сила"),
        "V′ = V + (1 − kv)·Q",
        "sum_down+weight_factor*heel_load",
        "kN/m",
        1,
        when="fill_ok",
    )
    page.feed(
        "delta_loaded",
        Text("Inclination of the resultant", "Наклон равнодействующей"),
        Text("atan[(V·tan δ + kh·Q)/V′]", "arctg[(V·tg δ + kh·Q)/V′]"),
        "DEGREES(ATAN((MAX(sum_push-passive_force,0)+N(kh)*heel_load)/down_loaded))",
        "deg",
        when="fill_ok",
    )
    page.feed(
        "e_loaded",
        Text("Its eccentricity toward the toe", "Её эксцентриситет к носку"),
        Text("{V·eb + Q·[kh·y − (1 − kv)·(b − heel)/2]}/V′", "{V·eb + Q·[kh·y − (1 − kv)·(b − пята)/2]}/V′"),
        "(sum_down*e_b+heel_load*(N(kh)*(height+stem_top)-weight_factor*(b-heel))/2)/down_loaded",
        "m",
        3,
        when="fill_ok",
    )
    book.helper_page.named_value("heel_loaded", "IFERROR(heel_load>0,FALSE)")
    case = _Case("loaded", "_loaded", "down_loaded", "delta_loaded", "e_loaded", "b_loaded", "heel_loaded")
    _ultimate(page, case, title)


def build(book: Book) -> bytes:
    subtitle = Text(
        "Gravity or cantilever wall, per metre. Forces are unfactored.",
        "Массивная или уголковая стена, на 1 м длины. Силы без коэффициентов надёжности.",
    )
    page = book.front_page(Text("Wall", "Стена"), Text("Retaining wall", "Подпорная стена"), subtitle)
    drawing.section(page)
    table = _inputs(page)
    _further_inputs(page)
    options = passed_on("water_depth", "gamma_w", "kh", "kv", "kh_height", "crack_fill")
    headline = Text("Horizontal thrust of soil and water", "Горизонтальное давление грунта и воды")
    steps, call = book.twin("thrust", "GEO_THRUST", 'layers,"active",q,rho', 42 + 4 * LAYERS, options, title=headline)
    book.helper_page.named_value("fill_ok", f"AND(typed_ok,{steps.ok})")
    static = pressure.add(book.page(Text("Pressure", "Давление")), page, table, steps)
    working = book.page(Text("Forces", "Силы"))
    working.guard = "fill_ok"
    forces.add(working, steps)
    working.page_break()
    earthquake.add(working, static, steps)
    drawing.diagram(page, options)
    bearing = _stability(page)
    page.page_break()
    _loaded(page)
    book.cross_checks(page)
    verdicts = [
        (Text("Sliding: factor", "Сдвиг: коэффициент"), "k_sliding", "sliding_factor", "pushed"),
        (Text("Overturning: factor", "Опрокидывание: коэффициент"), "k_overturning", "overturning_factor", "pushed"),
        (Text("Bearing: Nu/V", "Основание: Nu/V"), "k_bearing", "nu_base/sum_down", "TRUE"),
        (
            Text("The same, with the heel loaded", "То же, с нагрузкой над пятой"),
            "k_bearing",
            "nu_base_loaded/down_loaded",
            "heel_loaded",
        ),
    ]
    book.verdicts(page, verdicts)
    page.note(
        Text(
            "Sliding and overturning leave out the surcharge on the heel. Check overall stability as a slope.",
            "При сдвиге и опрокидывании вес нагрузки над пятой не учтён. Общую устойчивость проверяйте как для откоса.",
        )
    )
    one_case = Text(
        "this is the seismic case alone, and Nu leaves out the horizontal inertia of the ground under the base; "
        "check the wall also with kh and kv blank",
        "это только сейсмический случай, и Nu не учитывает горизонтальную инерцию основания; "
        "проверьте стену и при пустых kh и kv",
    )
    dry = Text(
        "the water table is within one width of the base, or above it, but the soil under the base is not buoyant",
        "уровень воды выше подошвы или ближе к ней, чем на её ширину, а вес грунта основания не взвешенный",
    )
    cautions = (
        book.caution("quake_caution", "quake", one_case),
        book.caution("dry_caution", "AND(ISNUMBER(water_depth),N(water_depth)<height+b,gamma_base>13)", dry),
    )
    book.warnings(page, *cautions, (steps, 8), (bearing, 4), lines=10)
    # The other sheets show the working, in the reader's own words.
    book.steps_page.sheet.sheet_state = "hidden"
    return book.finish(headline, call, "kN/m", 1)
