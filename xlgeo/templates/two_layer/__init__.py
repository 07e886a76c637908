"""The two-layer template."""

from xlgeo.functions.catalog.common import GAMMA, PHI, B, C, D, non_negative
from xlgeo.functions.catalog.footing_inputs import DELTA, E_B, E_L, LENGTH, SURCHARGE
from xlgeo.functions.declaration import FORCE
from xlgeo.functions.wording import Text
from xlgeo.solver.bearing.plastic_loads import THINNEST
from xlgeo.solver.bearing.two_layer import ALLOWANCE
from xlgeo.templates.kit import charts, style
from xlgeo.templates.kit.book import Book, Page, Verdict
from xlgeo.templates.kit.charts import Line
from xlgeo.templates.kit.steps import Steps
from xlgeo.templates.parts import capacity, code_factors
from xlgeo.templates.parts.inputs import switch

NEWS = Text(
    "The lower layer is now unloaded by no more than the overburden q. A pad is checked across its shorter side and as "
    "a square, and a strip's load against the upper bound of limit analysis.",
    "Нижний слой теперь разгружается не более чем на пригрузку q. Отдельный фундамент проверяется по меньшей стороне "
    "и как квадрат, а нагрузка на ленту сверяется с верхней оценкой предельного анализа.",
)

_SIZE = non_negative("", "m", "", "")
_SOILS = "gamma_1,phi_1,c_1,gamma_2,phi_2,c_2"
_SPIRAL = "strip_b,q,spiral_layers,strip_delta,strip_e"
_LINE_POINTS, _DEPTHS = 66, 13


def _inputs(page: Page) -> None:
    page.heading(Text("Input (shaded cells)", "Исходные данные (цветные ячейки)"))
    page.input("b", Text("Width, along the horizontal force", "Ширина, вдоль горизонтальной силы"), "b", 1.6, B)
    page.input("length", Text("Length; 0 for a strip", "Длина; 0 для ленты"), "l", 0, LENGTH)
    page.input("d", Text("Depth of the base", "Глубина заложения"), "d", 1.2, D)
    page.input("q", Text("Effective overburden at the base", "Пригрузка в уровне подошвы"), "q = γ′·d", 21, SURCHARGE)
    page.input("h_1", Text("From the base to the lower layer", "От подошвы до нижнего слоя"), "h1", 1.5, _SIZE)
    for n, en, ru, values in ((1, "Upper", "Верхний", (19, 32, 3)), (2, "Lower", "Нижний", (18, 14, 20))):
        page.input(
            f"gamma_{n}", Text(f"{en} layer: unit weight", f"{ru} слой: удельный вес"), f"γ{n}", values[0], GAMMA
        )
        page.input(
            f"phi_{n}", Text(f"{en} layer: angle of friction", f"{ru} слой: угол трения"), f"φ{n}", values[1], PHI
        )
        page.input(f"c_{n}", Text(f"{en} layer: cohesion", f"{ru} слой: сцепление"), f"c{n}", values[2], C)
    page.input("delta", Text("Inclination of the load", "Угол наклона нагрузки"), "δ", 0, DELTA)
    page.input("e_b", Text("Eccentricity along b", "Эксцентриситет вдоль b"), "eb", 0.05, E_B)
    page.input("e_l", Text("Eccentricity along l", "Эксцентриситет вдоль l"), "el", 0, E_L)
    page.input("f_v", Text("Design vertical force", "Расчётная вертикальная сила"), "Fv", 420, _SIZE, FORCE)
    page.input(
        "p", Text("Service pressure under the base", "Давление для проверки слабого слоя"), "p", 220, _SIZE, "kPa"
    )
    page.choice(
        "soil_type", Text("Lower soil, for γc1", "Нижний грунт, для γc1"), code_factors.WORKING[5][0], "working_list"
    )
    page.choice(
        "strength_source", Text("Strength, for k", "Прочность, для k"), code_factors.SOURCE[0][0], "source_list"
    )
    code_factors.capacity_choices(page, 1)
    label = Text("Curve of Pu on h1; takes seconds", "График Pu от h1; считается секунды")
    skipped = switch(page, "curve", label, Text("drawn", "строить"), Text("left out", "не строить"))
    page.book.helper_page.named_value("curve_drawn", f"NOT{skipped}")


def _slip_line(page: Page) -> None:
    book, helpers = page.book, page.book.helper_page
    helpers.heading(Text("The layers, for GEO_SPIRAL_PU", "Слои для GEO_SPIRAL_PU"))
    helpers.named_rows(
        "spiral_layers", [("=h_1", "=gamma_1", "=phi_1", "=c_1"), ("=100*strip_b", "=gamma_2", "=phi_2", "=c_2")]
    )
    page.heading(
        Text("The weakest slip line, across the shorter side", "Опаснейшая линия скольжения, поперёк короткой стороны")
    )
    call = f'IFERROR(GEO_SPIRAL_LINE({_SPIRAL},{book.options("", _LINE_POINTS + 1)}),"")'
    line = charts.plot_table(page, "line", call, _LINE_POINTS + 1, ("x", "z", "layer"))
    count = charts.plot_value(page, "points", f"COUNT({line['x']})")
    half = "strip_b/2"
    left = f"MIN({line['x']},-{half})-{half}"
    right = f"MAX({line['x']},{half})+{half}"
    top = "-strip_b/4"
    block = [(f"-{half}", "0"), (f"-{half}", top), (half, top), (half, "0"), (f"-{half}", "0")]
    lines = [
        Line(Text("base level", "уровень подошвы"), [(left, "0"), (right, "0")], style.GREY, 1),
        Line(Text("lower layer", "нижний слой"), [(left, "h_1"), (right, "h_1")], style.BROWN, 1, "dash"),
        Line(Text("footing", "фундамент"), block, style.INK, 2),
        Line(
            Text("slip line", "линия скольжения"),
            [charts.run_of(page, line["x"], line["z"], count, _LINE_POINTS, "2", ("0", "0"))],
            style.RED,
            1.75,
        ),
    ]
    charts.drawing(page, lines, 5, down=True)
    page.note(
        f"{book.say(charts.TO_SCALE)} "
        f"{book.say(Text('The dashed line is the top of the lower layer.', 'Штриховая линия — кровля нижнего слоя.'))}"
    )


def _curve(page: Page) -> None:
    language = page.book.options("")
    page.heading(
        Text(
            "Capacity against the depth of the lower layer", "Несущая способность в зависимости от глубины нижнего слоя"
        )
    )
    page.term(
        "influence_depth",
        Text("Depth beyond which it has no effect", "Глубина, ниже которой он не влияет"),
        "",
        f'IF(curve_drawn,IFERROR(GEO_TWOLAYER_DEPTH(b,q,{_SOILS},delta,e_b,{language},length,e_l),"–"),"–")',
        "m",
    )
    deepest = charts.plot_value(page, "deepest", "IF(inputs_ok,1.2*MAX(N(influence_depth),h_1,strip_b),0)")
    depths = charts.plot_column(page, "h1", [f"{deepest}*{n}/{_DEPTHS - 1}" for n in range(_DEPTHS)])
    call = f"GEO_TWOLAYER_PU(b,length,q,{depths},{_SOILS},delta,e_b,e_l,{language})"
    curve = charts.plot_table(page, "curve", f'IF(curve_drawn,IFERROR({call},""),"")', _DEPTHS, ["pu"])["pu"]
    # A depth at which SP 22 does not apply has no capacity: its point goes to this footing's instead.
    points = [charts.Run(f"IF(ISNUMBER({curve}),{depths},h_1)", f"IF(ISNUMBER({curve}),{curve},result)", _DEPTHS)]
    lines = [
        Line("Pu", points, style.RED),
        Line(Text("this footing", "данный фундамент"), [("h_1", "0"), ("h_1", "result")], style.BLUE, dash="dash"),
    ]
    # The chart would hide the rule under the line above.
    page.sheet.row_dimensions[page.row].height = 3
    page.row += 1
    charts.graph(page, lines, Text("h1, m", "h1, м"), Text("Pu, kN or kN/m", "Pu, кН или кН/м"), 6)


def _strip(page: Page, steps: Steps) -> None:
    """The strip that stands for the footing, in the direction that governs. The spiral's calls read it."""
    page.feed(
        "along",
        Text("Direction that governs", "Расчётное направление"),
        Text("b, with δ; or l, with none", "b, с учётом δ, или l, при δ = 0"),
        f'IFERROR({steps["along"]},"b")',
    )
    page.feed(
        "strip_delta",
        Text("Inclination in that direction", "Наклон нагрузки в этом направлении"),
        "δ",
        'IF(along="l",0,N(delta))',
        "deg",
        1,
    )
    page.feed(
        "strip_b",
        Text("Width of the strip that is analysed", "Ширина расчётной ленты"),
        Text("b·min(1, l′/b′); l along l", "b·min(1; l′/b′); l вдоль l"),
        'IF(along="l",length,IF(N(length)=0,b,b*IFERROR(MIN(1,(length-2*ABS(e_l))/(b-2*ABS(e_b))),1)))',
        "m",
        3,
    )
    page.feed(
        "strip_e",
        Text("Its eccentricity", "Её эксцентриситет"),
        Text("eb in proportion; el along l", "eb в той же пропорции; el вдоль l"),
        'IF(along="l",N(e_l),e_b*(strip_b/b))',
        "m",
        3,
    )
    film = Text(
        "The weaker upper layer is too thin to analyse, yet the base may slip on it: "
        "give h1 as 0 only if it is removed.",
        "Слабый верхний слой слишком тонок для расчёта, но подошва может по нему скользить: задайте h1 = 0, "
        "только если он удалён.",
    )
    too_thin = f"AND(h_1<strip_b/{1 / THINNEST:.0f},{steps['pl']}>{steps['p1']})"
    page.book.reasons.append(f'IF(IFERROR({too_thin},FALSE),{page.book.quoted(film)},"")')


def _alone(page: Page, steps: Steps, n: int, title: Text) -> None:
    """One soil's own capacity. Where GEO_NU does not apply, as to an inclined load on φ = 0, xlgeo's value stands."""
    book = page.book
    heading = book.say(title) + book.say(Text(", with q given as γ′·d for γ′ = 20", ", q задана как γ′·d при γ′ = 20"))
    own, _ = book.twin(
        f"soil_{n}",
        "GEO_NU",
        f"b,length,q/20,gamma_{n},20,phi_{n},c_{n},strip_delta,e_b,e_l",
        36,
        essential=False,
        title=heading,
    )
    book.helper_page.named_value(f"soil_{n}_ok", f"AND(inputs_ok,{own.ok})")
    page.heading(title)
    page.guard = f"soil_{n}_ok"
    terms = capacity.Terms("b_eff", "l_eff", f"gamma_{n}", "q", f"c_{n}", f"phi_{n}")
    capacity.ultimate_force(page, own, terms, f"_{n}")
    page.guard = "inputs_ok"
    page.term(
        f"pu_{n}",
        Text("Capacity on this soil alone", "Несущая способность на одном этом грунте"),
        f"Pu{n}",
        f"IF(soil_{n}_ok,nu_sheet_{n},IFERROR({steps[f'pu{n}']},0))",
        FORCE,
        1,
    )
    book.check(f"Pu{n}", f"pu_{n}", steps[f"pu{n}"], when=steps.has(f"pu{n}"))


def _blend(page: Page, steps: Steps) -> None:
    book = page.book
    page.heading(Text("Influence of the lower layer, by spirals", "Влияние нижнего слоя по спиралям"))
    spiral, _ = book.twin(
        "spiral",
        "GEO_SPIRAL_PU",
        _SPIRAL,
        22,
        echoes=(3, 4),
        title=Text("Spiral in both layers", "Спираль в двух слоях"),
    )
    page.term(
        "pus_1",
        Text("Spiral in the upper soil alone", "Спираль в одном верхнем грунте"),
        "Pus1",
        steps["pus1"],
        "kN/m",
        1,
    )
    page.term(
        "pus_2",
        Text("Spiral in the lower soil alone", "Спираль в одном нижнем грунте"),
        "Pus2",
        steps["pus2"],
        "kN/m",
        1,
    )
    for key, label, symbol in (
        ("m_gamma", Text("Both layers: moment of weight", "Два слоя: момент веса"), "Mγ"),
        ("m_c", Text("Both layers: moment of cohesion", "Два слоя: момент сцепления"), "Mc"),
        ("m_q", Text("Both layers: moment of surcharge", "Два слоя: момент пригрузки"), "Mq"),
    ):
        page.term(f"spiral_{key}", label, symbol, spiral[key], "kN·m/m", 1)
    page.term(
        "spiral_arm",
        Text("Arm of the load about the pole", "Плечо нагрузки относительно полюса"),
        "a",
        spiral["arm"],
        "m",
        3,
    )
    page.term(
        "pus_l",
        Text("Spiral in both layers", "Спираль в двух слоях"),
        "Pusl = (Mγ + Mc + Mq)/a",
        "(spiral_m_gamma+spiral_m_c+spiral_m_q)/spiral_arm",
        "kN/m",
        1,
    )
    ends = f"OR({steps['kl']}=0,{steps['kl']}=1)"
    page.term(
        "k_l",
        Text("Factor of influence", "Коэффициент влияния"),
        "kl = (Pusl − Pus2)/(Pus1 − Pus2)",
        f"IF({ends},{steps['kl']},(pus_l-pus_2)/(pus_1-pus_2))",
        "",
        3,
    )
    scaled = "pus_l*IF(k_l<0,pu_2/pus_2,IF(k_l>1,pu_1/pus_1,MIN(pu_1/pus_1,pu_2/pus_2)))"
    rule = Text(
        "Pu2 + kl·(Pu1 − Pu2); scaled if kl is outside 0…1", "Pu2 + kl·(Pu1 − Pu2); при kl вне 0…1 — пропорцией"
    )
    page.term(
        "pu_source",
        Text("The source's value", "Значение по источнику"),
        rule,
        f"IF({steps.has('ratio')},{scaled},pu_2+k_l*(pu_1-pu_2))",
        FORCE,
        1,
    )
    page.term(
        "pu_spirals",
        Text("Faded, if Pus1 and Pus2 are close", "Со сглаживанием при близких Pus1 и Pus2"),
        "Pu,s",
        f"IFERROR({steps['pu_faded']},pu_source)",
        FORCE,
        1,
    )
    book.check(Text("The source's value", "Значение по источнику"), "pu_source", steps["pu_source"])


def _plastic_share(page: Page, steps: Steps) -> None:
    """A dash stands for what was not needed, because one soil alone carries the footing."""
    page.heading(Text("Influence of the lower layer, by limit analysis", "Влияние нижнего слоя по предельному анализу"))
    for name, key, label in (
        ("p_1", "p1", Text("Upper bound, upper soil alone", "Верхняя оценка, один верхний грунт")),
        ("p_2", "p2", Text("Upper bound, lower soil alone", "Верхняя оценка, один нижний грунт")),
        ("p_l", "pl", Text("Upper bound, both layers", "Верхняя оценка, два слоя")),
    ):
        page.term(name, label, key.capitalize(), f'IFERROR({steps[key]},"–")', "kN/m", 1)
    page.term(
        "k_p",
        Text("Factor of influence", "Коэффициент влияния"),
        "kp = (Pl − P2)/(P1 − P2)",
        f'IF({steps.has("pl")},IF(p_1=p_2,"–",(p_l-p_2)/(p_1-p_2)),"–")',
        "",
        3,
    )
    page.term(
        "fade",
        Text("Fading, if P1 and P2 are close", "Сглаживание при близких P1 и P2"),
        "f",
        f"IFERROR({steps['fade']},1)",
        "",
        3,
    )
    inside = "IF(k_p<0,p_l*pu_2/p_2,IF(k_p>1,p_l*pu_1/p_1,pu_2+k_p*(pu_1-pu_2)))"
    blend = f"IF(p_1=p_2,p_l*MIN(pu_1,pu_2)/p_1,{inside})"
    page.term(
        "pu_blend",
        Text("The blend", "Интерполяция между грунтами"),
        Text("Pu,b = f·[Pu2 + kp·(Pu1 − Pu2)]; scaled likewise", "Pu,b = f·[Pu2 + kp·(Pu1 − Pu2)] или пропорцией"),
        f"IF({steps.has('pl')},fade*{blend},IF(h_1=0,pu_2,pu_1))",
        FORCE,
        1,
    )


def _squeezing(page: Page, steps: Steps) -> None:
    """From the blend to the plastic share. A dash stands for a limit that cannot govern."""
    page.heading(Text("Squeezing of the upper layer", "Выдавливание верхнего слоя"))
    page.term(
        "p_rigid",
        Text("Upper bound on a rigid base at h1", "Верхняя оценка при жёстком нижнем слое"),
        "Pr",
        f'IFERROR({steps["p_rigid"]},"–")',
        "kN/m",
        1,
    )
    page.term(
        "pu_strip",
        Text("The share as a strip", "Доля по ленте"),
        Text("Pu,l = min(Pu,b, Pu1·Pr/P1)", "Pu,l = min(Pu,b; Pu1·Pr/P1)"),
        "IF(ISNUMBER(p_rigid),MIN(pu_blend,pu_1*p_rigid/p_1),pu_blend)",
        FORCE,
        1,
    )
    page.term(
        "pu_square",
        Text("The share as a square", "Доля по квадрату"),
        Text("Pu,q: likewise, by a strip half as wide", "Pu,q: то же по ленте половинной ширины"),
        f'IFERROR({steps["pu_square"]},"–")',
        FORCE,
        1,
    )
    page.term(
        "squareness",
        Text("Shorter effective side over the longer", "Отношение приведённых сторон"),
        Text("s; 0 for a strip", "s ≤ 1; 0 для ленты"),
        "MIN(b_eff,l_eff)/MAX(b_eff,l_eff)",
        "",
        3,
    )
    page.term(
        "pu_plastic",
        Text("The plastic share", "Пластическая доля"),
        Text("Pu,p = Pu,l − s·max(Pu,l − Pu,q, 0)", "Pu,p = Pu,l − s·max(Pu,l − Pu,q; 0)"),
        "pu_strip-IF(ISNUMBER(pu_square),squareness*MAX(pu_strip-pu_square,0),0)",
        FORCE,
        1,
    )


def _lesser(page: Page) -> None:
    book = page.book
    page.heading(Text("The lesser of the two", "Меньшее из двух значений"))
    page.term(
        "pu_sheet",
        Text("Ultimate vertical force", "Предельная вертикальная сила"),
        Text(f"Pu = min(Pu,s, {ALLOWANCE}·Pu,p)", f"Pu = min(Pu,s; {ALLOWANCE}·Pu,p)".replace(".", ",")),
        f"MIN(pu_spirals,{ALLOWANCE}*pu_plastic)",
        FORCE,
        1,
    )
    plastic, spirals = book.quoted(Text("plastic share", "пласт. доля")), book.quoted(Text("spirals", "спирали"))
    page.term("governs", Text("Which governs", "Что определяет"), "", f"IF(pu_sheet<pu_spirals,{plastic},{spirals})")
    code_factors.capacity_factors(page)
    book.check(Text("Ultimate force Pu", "Предельная сила Pu"), "pu_sheet", "result")


def _weak_layer(page: Page) -> Verdict:
    book = page.book
    page.heading(Text("Pressure on the lower layer, clause 5.6.25", "Давление на нижний слой, п. 5.6.25"))
    page.feed(
        "gamma_mean",
        Text("Mean unit weight above it", "Средний удельный вес над ним"),
        "(q + γ1·h1)/(d + h1)",
        "IF(d+h_1>0,(q+gamma_1*h_1)/(d+h_1),0)",
        "kN/m³",
    )
    page.feed(
        "gamma_c1",
        Text("Working-condition factor; γc2 = 1", "Коэффициент условий работы; γc2 = 1"),
        "γc1",
        code_factors.look_up("soil_type", "working"),
    )
    page.feed(
        "k_source",
        Text("Factor for the source of strength", "Коэффициент источника данных"),
        "k",
        code_factors.look_up("strength_source", "source"),
    )
    page.feed(
        "dug_out",
        Text("Weight of the soil dug out", "Вес вынутого грунта"),
        Text("σ0 = min(q, γ′·d)", "σ0 = min(q; γ′·d)"),
        "MIN(N(q),gamma_mean*d)",
        "kPa",
        1,
    )
    # The function always takes γ′·d off p.
    steps, call = book.twin(
        "weak",
        "GEO_WEAK_LAYER",
        "b,length,d,p+(gamma_mean*d-dug_out),h_1,gamma_mean,gamma_2,phi_2,c_2",
        26,
        {"gamma_c1": "gamma_c1", "k": "k_source"},
        title=Text("Pressure on the lower layer", "Давление на нижний слой"),
    )
    page.term(
        "spread",
        Text("Elastic stress ratio under the centre", "Коэффициент затухания напряжений"),
        "α",
        steps["alpha"],
        "",
        3,
    )
    page.term(
        "sigma_z",
        Text("Vertical stress on the layer", "Вертикальное напряжение на кровле"),
        "α·(p − σ0) + γ′·(d + h1)",
        "spread*(p-dug_out)+gamma_mean*(d+h_1)",
        "kPa",
        1,
    )
    width = "IF(N(length)=0,b/spread,SQRT(b*length/spread+(length-b)^2/4)-ABS(length-b)/2)"
    page.term(
        "b_z", Text("Width of the notional footing", "Ширина условного фундамента"), "bz = √(Az + a²) − a", width, "m"
    )
    for column, (key, symbol) in enumerate((("m_gamma", "Mγ"), ("m_q", "Mq"), ("m_c", "Mc")), 1):
        page.term(
            key,
            Text("Factor, table 5.5", "Коэффициент по таблице 5.5"),
            symbol,
            f"INDEX(GEO_M_FACTORS(phi_2),1,{column})",
        )
    formula = "gamma_c1/k_source*(m_gamma*IF(b_z<10,1,8/b_z+0.2)*b_z*gamma_2+m_q*gamma_mean*(d+h_1)+m_c*c_2)"
    page.term(
        "r_z",
        Text("Design resistance of the layer", "Расчётное сопротивление слоя"),
        "γc1/k·[Mγ·kz·bz·γ2 + Mq·γ′·(d + h1) + Mc·c2]",
        formula,
        "kPa",
        1,
    )
    book.check("σz/Rz", "sigma_z/r_z", call)
    return Text("Lower layer: σz against Rz, kPa", "Нижний слой: σz и Rz, кПа"), "sigma_z", "r_z", "TRUE"


def build(book: Book) -> bytes:
    subtitle = Text(
        "SP 22.13330.2016 for each soil, blended by log spirals and limit analysis. For a strip, forces are per metre.",
        "СП 22.13330.2016 для каждого грунта, метод спирали и предельный анализ. Для ленты силы даны на 1 м.",
    )
    page = book.front_page(
        Text("Two layers", "Два слоя"), Text("Footing on two layers", "Фундамент на двухслойном основании"), subtitle
    )
    _inputs(page)
    steps, call = book.twin(
        "layers",
        "GEO_TWOLAYER_PU",
        f"b,length,q,h_1,{_SOILS},delta,e_b,e_l",
        41,
        title=Text("Ultimate force Pu", "Предельная сила Pu"),
    )
    _slip_line(page)
    page.page_break()
    page.heading(Text("Effective base", "Приведённые размеры"))
    capacity.effective_sides(page)
    _strip(page, steps)
    _alone(page, steps, 1, Text("Upper soil alone, clause 5.7.11", "Один верхний грунт, п. 5.7.11"))
    _alone(page, steps, 2, Text("Lower soil alone, clause 5.7.11", "Один нижний грунт, п. 5.7.11"))
    _blend(page, steps)
    _plastic_share(page, steps)
    page.page_break()
    _squeezing(page, steps)
    _lesser(page)
    _curve(page)
    weak = _weak_layer(page)
    code_factors.tables(book, "working", "source", "strength", "category")
    book.cross_checks(page)
    capacity_verdict = Text("Fv against γc·Pu/γn", "Fv и γc·Pu/γn"), "f_v", "gamma_c*pu_sheet/gamma_n", "TRUE"
    # SP 22's Nγ is above the exact one, so on sand even the factored Pu can exceed a load at which the ground fails.
    collapse = Text("Strip: Fv against the bound Pl", "Лента: Fv и верхняя оценка Pl")
    book.verdicts(page, [capacity_verdict, (collapse, "f_v", "p_l", "AND(N(length)=0,ISNUMBER(p_l))"), weak])
    book.warnings(page, (steps, 6))
    return book.finish(Text("Ultimate force Pu, unfactored", "Предельная сила Pu, без коэффициентов"), call, FORCE, 1)
