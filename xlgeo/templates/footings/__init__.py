"""The footings template: a building's schedule on one soil profile, with one row worked in full."""

from dataclasses import replace

from xlgeo.functions.catalog.common import GAMMA, C, positive
from xlgeo.functions.catalog.footing_inputs import PHI_TABLE
from xlgeo.functions.catalog.width import WIDTH
from xlgeo.functions.reading.fields import Number
from xlgeo.functions.wording import Text
from xlgeo.templates.footings import schedule, service, ultimate, worked
from xlgeo.templates.kit import charts, style
from xlgeo.templates.kit.book import FAILS, NO_ADD_IN, NO_VERDICT, PASSES, Book, Page
from xlgeo.templates.kit.grid import Column
from xlgeo.templates.kit.steps import Steps
from xlgeo.templates.parts import code_factors
from xlgeo.templates.parts.code_factors import look_up
from xlgeo.templates.settlement import ALLOWED, S_MAX, diagram, ground, sublayers
from xlgeo.templates.settlement.sheets import Warned
from xlgeo.workbook.files.addresses import Area

_FIELDS = {option.name: option for option in WIDTH.options if isinstance(option, Number)}
_CRANES = (
    Text("no overhead cranes", "без мостовых кранов"),
    Text("cranes under 75 t", "краны до 75 т"),
    Text("cranes of 75 t or more; a tower", "краны 75 т и более; башня"),
)
_STRENGTH = (("gamma", GAMMA, "γ"), ("phi", PHI_TABLE, "φ"), ("c", C, "c"))
_COLUMNS = (
    ground.NAME,
    ground.H,
    *(Column(key + ultimate.STATE, number, f"{symbol}I") for key, number, symbol in _STRENGTH),
    *(Column(key, number, f"{symbol}II") for key, number, symbol in _STRENGTH),
    ground.WET,
    *ground.MODULI,
)
_PROFILE = (
    (Text("fill", "насыпь"), 1.2, 16.5, None, None, 17),
    (Text("stiff loam", "суглинок тугопл."), 3.2, 18.6, 20, 17, 18.8, 22, 25, 19.4, 16),
    (Text("soft loam", "суглинок мягкопл."), 1.8, 18, 14, 10, 18.2, 16, 15, 18.6, 8),
    (Text("medium sand", "песок средний"), 12, 19, 32, 0.7, 19.2, 35, 1, 20.1, 32),
)
# Room for every input, step and note of GEO_WIDTH_STEPS.
_WIDTH_ROWS = 140


def _overview(page: Page) -> None:
    """The worst footing in each check."""
    book = page.book
    page.heading(Text("The schedule at a glance", "Сводка по ведомости"))
    spans, right = ((1, 3), (4, 3), (7, 2), (9, 2), (11, 2)), style.align("right", wrap=False)
    titles = (
        "",
        "",
        Text("worst footing", "худший"),
        Text("utilisation", "использование"),
        Text("footings that fail", "не проходят"),
    )
    for (column, span), title in zip(spans, titles, strict=True):
        page.put(column, title or None, span, font=style.font(8, style.GREY), alignment=right, border=style.UNDERLINE)
    for key, (name, _, condition) in schedule.CHECKS.items():
        page.row += 1
        shares, most = f"each_u_{key}", f"I{page.row}"
        page.put(1, book.say(name).capitalize(), 3, border=style.UNDERLINE)
        page.put(4, condition, 3, border=style.UNDERLINE, font=style.font(8, style.GREY))
        mark = f'IF({most}>0,{_called(f"MATCH({most},{shares},0)")},"")'
        cells = ((mark, "General"), (f"MAX({shares})", schedule.SHARE), (f'COUNTIF({shares},">1")', "0"))
        for (column, span), (formula, look) in zip(spans[2:], cells, strict=True):
            page.put(
                column,
                f'=IF(COUNT({shares})>0,{formula},"")',
                span,
                border=style.UNDERLINE,
                alignment=right,
                number_format=look,
            )
        schedule.colour(page, Area.at((page.row, 9)), "N({})>1")
    page.row += 1
    counts = (
        (Text("Footings: ", "Фундаментов: "), "COUNT(row_state)"),
        (Text("; pass: ", "; проходят: "), f"COUNTIF(each_verdict,{book.quoted(PASSES)})"),
        (Text("; fail: ", "; не проходят: "), f"COUNTIF(each_verdict,{book.quoted(FAILS)})"),
        (Text("; not checked: ", "; не проверены: "), f"COUNTIF(each_verdict,{book.quoted(NO_VERDICT)})"),
        (
            Text("; sized by the sheet: ", "; с подобранной шириной: "),
            "SUMPRODUCT(ISBLANK(each_b)*ISNUMBER(each_width))",
        ),
    )
    page.note("=" + "&".join(f"{book.quoted(words)}&{count}" for words, count in counts), color=style.INK, name="tally")


def _called(row: str) -> str:
    """A row's number and mark."""
    return f'"№ "&{row}&" "&IFERROR(INDEX(each_mark,{row})&"","")'


def _inputs(page: Page) -> None:
    def option(name: str, label: Text, symbol: Text | str, value: float | None) -> None:
        field = _FIELDS[name]
        page.input(name, label, symbol, value, field if value is None else replace(field, required=True))

    page.heading(Text("Input for all the footings (shaded cells)", "Общие исходные данные (цветные ячейки)"))
    table = ground.profile(page, _COLUMNS, _PROFILE)
    page.row = table.bottom + 1
    page.require(
        "+".join(
            f"SUMPRODUCT(--(ISNUMBER(soil_{key})<>ISNUMBER(soil_{key}{ultimate.STATE})))" for key, _, _ in _STRENGTH
        )
        + "=0",
        Text(
            "Soil profile: give γ, φ and c for both limit states",
            "Разрез: задайте γ, φ и c для обеих групп предельных состояний",
        ),
    )
    page.note(ground.HOW_TO_FILL)
    ground.water(page, 3.5)
    page.input("s_max", ALLOWED, "su", 100, S_MAX)
    option("gamma_mean", Text("Unit weight of footing and backfill", "Удельный вес фундамента с засыпкой"), "γmt", 20)
    option("load_factor", Text("Design loads over service loads", "Коэффициент надёжности по нагрузке"), "γf", 1.15)
    option(
        "arm",
        Text("Height of Fh above the base", "Высота силы Fh над подошвой"),
        Text("hf; blank: d", "hf; пусто — d"),
        None,
    )
    option("step", Text("Step of the least width", "Шаг подбора ширины"), "", 0.1)
    option("b_max", Text("Greatest width to try", "Наибольшая ширина при подборе"), "bmax", 8)
    page.choice("cranes", Text("Structure, for lift-off", "Сооружение, для отрыва подошвы"), _CRANES[0], _CRANES)
    page.choice(
        "soil_type", Text("Soil, for γc1 and γc2", "Грунт, для γc1 и γc2"), code_factors.WORKING[5][0], "working_list"
    )
    page.input(
        "length_to_height",
        Text("Rigid structure: L/H; blank if flexible", "Жёсткое сооружение: L/H; гибкое — пусто"),
        "L/H",
        None,
        positive("", "", "", "").optional(),
    )
    option(
        "gamma_c_weak",
        Text("γc1·γc2 of a weaker layer below", "γc1·γc2 более слабого нижнего слоя"),
        Text("blank: the base's, but at most 1.1", "пусто — как под подошвой, но не более 1,1"),
        None,
    )
    page.choice(
        "strength_source", Text("Strength, for k", "Прочность, для k"), code_factors.SOURCE[0][0], "source_list"
    )
    code_factors.capacity_choices(page, 1)


def _factors(page: Page) -> dict[str, str]:
    """The code's factors, and the options that both functions take."""
    page.heading(Text("Factors", "Коэффициенты"))
    long, short = (look_up("soil_type", "working", column) for column in (3, 4))
    rigid = f"IF(ISBLANK(length_to_height),1,{short}+({long}-{short})*MAX(MIN((length_to_height-1.5)/2.5,1),0))"
    working = Text("Working-condition factor", "Коэффициент условий работы")
    page.feed("gamma_c1", working, "γc1", look_up("soil_type", "working"))
    page.feed("gamma_c2", working, "γc2", rigid)
    page.feed(
        "k_source",
        Text("Factor for the source of strength", "Коэффициент источника данных"),
        "k",
        look_up("strength_source", "source"),
    )
    page.feed("gamma_c", working, "γc", look_up("soil_state", "strength"))
    page.feed("gamma_n", Text("Reliability factor", "Коэффициент надёжности"), "γn", look_up("category", "category"))
    options = {name: name for name in ("gamma_mean", "load_factor", "gamma_c1", "gamma_c2", "gamma_c", "gamma_n")}
    options |= {name: f'IF(ISBLANK({name}),"",{name})' for name in ("water_depth", "arm", "gamma_c_weak")}
    cranes = f'INDEX({{"none","light","heavy"}},{page.book.position("cranes", _CRANES)})'
    return options | {"k": "k_source", "s_max": "s_max/1000", "cranes": cranes}


def _faults(page: Page, options: dict[str, str]) -> Steps:
    """What withholds the verdict. The worked row's GEO_WIDTH_STEPS, which are returned, judge the profile."""
    book, plot = page.book, page.book.plot_page
    search = book.options("search_options", _WIDTH_ROWS, step="step", b_max="b_max", **options)
    own, probe = (
        f"GEO_WIDTH_STEPS({given},{search})" for given in ("f_v,length/b,d,profile,m_b,m_l,f_h", "1,0,0,profile,0,0,0")
    )
    call = f"IF({worked.GUARD},{own},{probe})"
    keys = Area.parse(
        charts.plot_table(page, "width", call, _WIDTH_ROWS, ("key", "value", "unit", "description"))["key"]
    )
    book.name("width_steps_keys", plot.reference(keys))
    book.name("width_steps", plot.reference(keys._replace(right=keys.left + 3)))
    steps = Warned("width_steps")
    bad = f"MATCH({book.quoted(NO_VERDICT)},each_verdict,0)"
    empty = Text("The schedule has no footing.", "В ведомости нет ни одного фундамента.")
    book.reasons += [
        f'IF(shared_ok,"",IF({steps.reason}="",{book.quoted(NO_ADD_IN)},{steps.reason}))',
        f'IF(COUNT(row_state)=0,{book.quoted(empty)},"")',
        f'IF(ISNUMBER({bad}),{_called(bad)}&": "&INDEX(each_governs,{bad}),"")',
    ]
    return steps


def _worked(book: Book, search: Steps) -> list[tuple[Steps, int]]:
    """Returns the sources of its warnings. Those of `search` are for another width, and absent if none passes."""
    page = book.page(Text("Worked row", "Подробный расчёт"))
    worked.choose(page)
    worked.loads(page)
    columns = [*ground.weight_columns("", "II"), *worked.strength_columns()]
    ground.natural_stress(page, [*columns, *ground.weight_columns(ultimate.STATE, "I"), ultimate.shear_column()])
    service.resistance(page)
    service.contact(page, book.position("cranes", _CRANES))
    page.page_break()
    service.lower_layer(page)
    ultimate.sliding(page)
    capacity = ultimate.bearing(page)
    page.page_break()
    page.heading(Text("Settlement, clause 5.6.31", "Осадка, п. 5.6.31"))
    given, water = "b,length,d,p,profile", {"water_depth": 'IF(ISBLANK(water_depth),"",water_depth)'}
    rows = sublayers.table(book, given, "", worked.GUARD, surroundings=False, **water)
    steps, _ = book.twin("settlement", "GEO_SETTLEMENT", given, 37 + 4 * ground.LAYERS, water, when=worked.GUARD)
    sublayers.summary(page, rows, steps)
    worked.utilisation(page, "settlement", "s/su", "s_sheet/s_max")
    diagram.draw(page, rows)
    least = book.quoted(Text("Least width: ", "Наименьшая ширина: "))
    why = f'IF({worked.GUARD},IF({search.ok},"",{least}&{search.reason}),"")'
    page.note("=" + why, lines=2, color=style.AMBER, name="no_width")
    book.cross_checks(page)
    return [(Warned(capacity.name), 4), (Warned(steps.name), 4)]


def _cautions(book: Book) -> list[tuple[Steps, int]]:
    layers = "<>".join(ground.layer_at(f"{end}(each_d)") for end in ("MIN", "MAX"))
    swapped = "+".join(f"(soil_{key}{ultimate.STATE}>soil_{key})" for key in ("phi", "c"))
    several = Text(
        "The bases stand on different layers, but γc1, γc2 and γc are the same for all: choose them for the worst",
        "Подошвы стоят на разных слоях, а γc1, γc2 и γc общие: выберите их по худшему слою",
    )
    stronger = Text(
        "A layer is stronger in limit state I than in II: are the columns swapped?",
        "У одного из слоёв прочность по I группе выше, чем по II: не перепутаны ли столбцы?",
    )
    slender = Text(
        "A footing over five times as long as wide is near its Nu under a moment along its long side. That may carry η "
        "across 5, which raises Nu: check it without that moment too",
        "Фундамент с отношением сторон больше 5 близок к Nu при моменте вдоль длинной стороны. Такой момент может "
        "перевести η через 5 и завысить Nu: проверьте и без него",
    )
    return [
        book.caution("slender_caution", "SUM(row_slender)>0", slender),
        book.caution("several_layers", f"IFERROR({layers},FALSE)", several),
        book.caution("states_swapped", f"IFERROR(SUMPRODUCT({swapped})>0,FALSE)", stronger),
    ]


def build(book: Book) -> bytes:
    subtitle = Text(
        "SP 22.13330.2016. Tilt, differential settlement, neighbours, a basement and frost are not checked.",
        "СП 22.13330.2016. Крен, разность осадок, влияние соседних фундаментов, подвал и пучение не проверяются.",
    )
    page = book.front_page(
        Text("Footings", "Фундаменты"), Text("Footings of a building", "Фундаменты здания"), subtitle
    )
    _overview(page)
    _inputs(page)
    options = _factors(page)
    schedule.add(book, options)
    search = _faults(page, options)
    warned = _worked(book, search)
    code_factors.tables(book, "working", "source", "strength", "category")
    book.warnings(page, *_cautions(book), *warned)
    book.count_in_verdict("result")
    # The other sheets show the working, in the reader's own words.
    book.steps_page.sheet.sheet_state = "hidden"
    return book.finish(
        Text("Greatest utilisation", "Наибольшее использование"), "IF(inputs_ok,MAX(row_utilisation),NA())", "", 3
    )
