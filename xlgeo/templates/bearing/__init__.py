"""The bearing template: a footing to SP 22, with further sheets for stability, the two-sided diagram and Eurocode 7."""

from xlgeo.functions.catalog.common import GAMMA, GAMMA_SAT, WATER_DEPTH, B, C, D, non_negative, number, positive
from xlgeo.functions.catalog.footing_inputs import LENGTH, PHI_TABLE
from xlgeo.functions.declaration import FORCE, GAMMA_W
from xlgeo.functions.wording import Text
from xlgeo.templates.bearing import drawing, eurocode, ground, service, stability, two_sided
from xlgeo.templates.kit.book import Book, Page
from xlgeo.templates.kit.steps import Steps
from xlgeo.templates.parts import capacity, code_factors

NEWS = Text(
    "The verdict now counts the edge and corner pressures, lift-off, overturning along l and Nu with the uplift, "
    "and R is found for the shorter side where b is the longer.",
    "Вывод теперь учитывает краевое и угловое давления, отрыв, опрокидывание вдоль l и Nu со взвешиванием, "
    "а R находится по меньшей стороне, если b больше l.",
)

_ANY, _SIZE, _ABOVE_ZERO = number("", "", "", ""), non_negative("", "", "", ""), positive("", "", "", "")


def _inputs(page: Page) -> None:
    page.heading(
        Text("Input (shaded cells); soil for limit state I", "Исходные данные (цветные ячейки); грунт — по I группе")
    )
    page.input("b", Text("Width, along the horizontal force", "Ширина, вдоль горизонтальной силы"), "b", 2.4, B)
    page.input("length", Text("Length; 0 for a strip", "Длина; 0 для ленты"), "l", 3, LENGTH)
    page.input("d", Text("Depth of the base", "Глубина заложения"), "d", 1.8, D)
    page.input("gamma", Text("Unit weight below the base", "Удельный вес ниже подошвы"), "γI", 19, GAMMA)
    page.input("gamma_above", Text("Unit weight above the base", "Удельный вес выше подошвы"), "γ′I", 17.5, GAMMA)
    page.input("phi", Text("Angle of friction", "Угол внутреннего трения"), "φI", 24, PHI_TABLE)
    page.input("cohesion", Text("Cohesion", "Удельное сцепление"), "cI", 22, C)
    page.input(
        "water_depth",
        Text("Depth of the water table; blank if none", "Глубина до воды; пусто, если её нет"),
        "dw",
        3,
        WATER_DEPTH,
    )
    page.input("gamma_sat", Text("Unit weight under water", "Удельный вес ниже уровня воды"), "γsat", 20, GAMMA_SAT)
    page.input("gamma_w", Text("Unit weight of water", "Удельный вес воды"), "γw", 9.81, _ABOVE_ZERO, GAMMA_W.unit)
    page.input(
        "f_v",
        Text("Design vertical force at the base", "Расчётная вертикальная сила на подошве"),
        "Fv",
        2300,
        _ABOVE_ZERO,
        FORCE,
    )
    page.input("f_h", Text("Design horizontal force", "Расчётная горизонтальная сила"), "Fh", 140, _SIZE, FORCE)
    page.input(
        "m_b",
        Text("Moment along b, positive with Fh", "Момент вдоль b, плюс по направлению Fh"),
        "Mb",
        320,
        _ANY,
        "kN·m",
    )
    page.input("m_l", Text("Moment along l", "Момент вдоль l"), "Ml", 0, _ANY.optional(), "kN·m")
    page.input(
        "f_service",
        Text("Service vertical force, for R", "Вертикальная сила для сравнения с R"),
        "N",
        1950,
        _SIZE,
        FORCE,
    )
    page.input(
        "e_p", Text("Passive thrust against sliding", "Пассивный отпор при сдвиге"), "Ep", 0, _SIZE.optional(), FORCE
    )
    page.input(
        "k_overturning",
        Text("Required factor against overturning", "Требуемый запас на опрокидывание"),
        "",
        1.5,
        _ABOVE_ZERO,
    )
    page.choice(
        "soil_type", Text("Soil, for γc1 and γc2", "Грунт, для γc1 и γc2"), code_factors.WORKING[5][0], "working_list"
    )
    page.input(
        "length_to_height",
        Text("Rigid structure: L/H; blank if flexible", "Жёсткое сооружение: L/H; гибкое — пусто"),
        "L/H",
        None,
        _ABOVE_ZERO.optional(),
    )
    page.choice(
        "strength_source", Text("Strength, for k", "Прочность, для k"), code_factors.SOURCE[0][0], "source_list"
    )
    code_factors.capacity_choices(page, 1)


def _service_inputs(page: Page) -> None:
    page.heading(
        Text(
            "Limit state II; a blank takes the value above, or the design eccentricity",
            "II группа; если пусто, взято значение выше или расчётный эксцентриситет",
        )
    )
    for name, label, symbol, field in (
        ("gamma", Text("Unit weight below the base", "Удельный вес ниже подошвы"), "γII", GAMMA),
        ("gamma_above", Text("Unit weight above the base", "Удельный вес выше подошвы"), "γ′II", GAMMA),
        ("phi", Text("Angle of friction", "Угол внутреннего трения"), "φII", PHI_TABLE),
        ("cohesion", Text("Cohesion", "Удельное сцепление"), "cII", C),
    ):
        page.input(f"{name}_ii", Text(f"{label.en}, II", f"{label.ru}, II"), symbol, None, field.optional())
    for side in "bl":
        label = Text(f"Service moment along {side}", f"Момент вдоль {side}, II")
        page.input(f"m_{side}_service", label, f"M{side},II", None, _ANY.optional(), "kN·m")
    page.require(
        "OR(N(f_service)>0,AND(N(m_b_service)=0,N(m_l_service)=0))",
        Text("A service moment needs a service force N", "Для момента по II группе нужна сила N"),
    )
    page.input(
        "e_limit",
        Text("Greatest eb/b + el/l; less with cranes", "Предел eb/b + el/l; с кранами меньше"),
        Text("blank: 0.25, or 0.1 if R < 150 kPa", "пусто: 0,25, а при R < 150 кПа 0,1"),
        None,
        _ABOVE_ZERO.within(0.01, 0.5).optional(),
    )


def _basement_inputs(page: Page) -> None:
    page.heading(
        Text(
            "Basement; blank if none. Put the earth pressure on its wall into the loads",
            "Подвал; пусто, если его нет. Давление грунта на его стену включите в нагрузки",
        )
    )
    depth = _SIZE.optional()
    page.input("basement_depth", Text("From the ground to its floor", "От планировки до пола"), "db", None, depth, "m")
    page.input("floor_thickness", Text("Thickness of the floor", "Толщина пола"), "hcf", None, depth, "m")
    page.input(
        "gamma_floor",
        Text("Unit weight of the floor", "Удельный вес пола"),
        Text(f"γcf; blank: {ground.FLOOR_WEIGHT}", f"γcf; пусто: {ground.FLOOR_WEIGHT}"),
        None,
        GAMMA.optional(),
    )
    page.require(
        "N(basement_depth)+N(floor_thickness)<=N(d)+0.000001",
        Text("The basement's floor reaches below the base", "Пол подвала опускается ниже подошвы"),
    )
    page.require(
        "OR(N(basement_depth)>0,N(floor_thickness)=0)",
        Text("A floor needs the basement's depth", "Для пола нужна глубина подвала"),
    )


def _loads(page: Page) -> None:
    page.heading(Text("Loads and effective stresses", "Нагрузки и эффективные напряжения"))
    page.feed(
        "delta",
        Text("Inclination of the load", "Угол наклона нагрузки"),
        Text("δ = atan(Fh/Fv)", "δ = arctg(Fh/Fv)"),
        "DEGREES(ATAN(f_h/f_v))",
        "deg",
    )
    page.feed("e_b", Text("Eccentricity along b", "Эксцентриситет вдоль b"), "Mb/Fv", "m_b/f_v", "m", 3)
    page.feed("e_l", Text("Eccentricity along l", "Эксцентриситет вдоль l"), "Ml/Fv", "m_l/f_v", "m", 3)
    page.feed(
        "run",
        Text("Length that carries the loads", "Длина, на которую даны нагрузки"),
        Text("l; 1 m for a strip", "l; 1 м для ленты"),
        "IF(N(length)=0,1,length)",
        "m",
    )
    ground.add(page)


def _cautions(book: Book) -> list[tuple[Steps, int]]:
    unloaded = Text(
        "the service force N is 0, so R, the edge pressures and lift-off are not checked",
        "сила N равна 0, поэтому R, краевые давления и отрыв не проверены",
    )
    stronger = Text(
        "the soil is stronger in limit state I than in II: are the values swapped",
        "прочность грунта по I группе выше, чем по II: не перепутаны ли значения",
    )
    strip = Text(
        "the service moment along l has no effect on a strip; give the length if the footing has one",
        "момент вдоль l по II группе на ленту не влияет; если у фундамента есть длина, задайте её",
    )
    return [
        book.caution("unloaded_caution", "f_service=0", unloaded),
        book.caution("states_swapped", "OR(phi>r_phi,cohesion>r_cohesion)", stronger),
        book.caution("strip_caution", "AND(N(length)=0,N(m_l_service)<>0)", strip),
    ]


def build(book: Book) -> bytes:
    subtitle = Text(
        "SP 22.13330.2016. For a strip, forces are per metre.",
        "СП 22.13330.2016. Для ленточного фундамента силы даны на 1 м.",
    )
    page = book.front_page(
        Text("SP 22", "СП 22"), Text("Bearing capacity of a footing", "Несущая способность основания"), subtitle
    )
    drawing.add(page)
    _inputs(page)
    page.page_break()
    _service_inputs(page)
    _basement_inputs(page)
    ultimate = Text("Ultimate force Nu", "Сила предельного сопротивления Nu")
    steps, call = book.twin("ultimate", "GEO_NU", f"{ground.FOOTING},delta,e_b,e_l", 38, ground.WATER, title=ultimate)
    _loads(page)
    verdicts = [service.resistance(page), *service.contact(page)]
    page.page_break()
    page.heading(Text("Ultimate force Nu, clause 5.7.11", "Сила предельного сопротивления Nu, п. 5.7.11"))
    capacity.effective_sides(page)
    gamma = ground.mean_below("gamma", "gamma_wet", "{width}")
    capacity.ultimate_force(page, steps, capacity.Terms("b_eff", "l_eff", gamma, "q_eff", "cohesion"))
    code_factors.capacity_factors(page)
    book.check(ultimate, "nu_sheet", "result")
    verdicts += [
        (Text("Fv against γc·Nu/γn", "Fv и γc·Nu/γn"), "f_v", "gamma_c*nu_sheet/gamma_n", "TRUE"),
        *stability.add(page),
    ]
    two_sided.add(book)
    eurocode.add(book)
    code_factors.tables(book, "working", "source", "strength", "category")
    book.cross_checks(page)
    book.verdicts(page, verdicts)
    page.note(
        Text(
            "Eurocode 7 has its own verdict on its sheet. For settlement use the settlement template.",
            "Вывод по Еврокоду 7 дан на его листе. Для осадки служит шаблон settlement.",
        )
    )
    cranes = Text(
        "part of the base lifts off, which clause 5.6.27 does not allow with overhead cranes",
        "часть подошвы отрывается, чего п. 5.6.27 не допускает при мостовых кранах",
    )
    lifting = book.caution("lifting_caution", "AND(lifted>0,ISBLANK(e_limit))", cranes)
    book.warnings(page, *_cautions(book), (steps, 6), lifting, stability.one_circle(book), lines=6)
    return book.finish(Text("Ultimate force Nu, unfactored", "Предельная сила Nu, без коэффициентов"), call, FORCE, 1)
