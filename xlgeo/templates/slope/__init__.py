"""The slope template: a section, a given or searched surface, and every method on it."""

from xlgeo.functions.wording import Text
from xlgeo.solver.slope.model import CIRCLE_ONLY
from xlgeo.templates.kit import charts, style
from xlgeo.templates.kit.book import Book, Page, Verdict
from xlgeo.templates.kit.steps import Steps
from xlgeo.templates.slope import bounds, drawing, inputs, levels, slices, supports

FORMERLY = {"method": inputs.METHODS}
NEWS = Text(
    "The verdict now counts a weaker surface of the shape that was not searched for.",
    "Вывод теперь учитывает и более опасную поверхность той формы, которую не искали.",
)
# The steps echo each soil, boundary, load and support. Those of a plain section take less than two pages.
_STEPS, _STEPS_PRINTED = 135, 60
_MODEL = "method,boundaries,water,loads"
SURFACE = "IF(circular,used_circle,used_points)"
_NO_METHOD = Text(
    "no method is chosen, so the factor is by the default one: see which in the row of all methods",
    "метод не выбран, поэтому принят метод по умолчанию: найдите его в строке всех методов",
)
_NO_SEARCH = Text(
    "the verdict is for the given surface alone: a search may find a weaker one",
    "вывод относится только к заданной поверхности: поиск может найти более опасную",
)
_KEY = Text(
    "To scale, in metres. Red: slip surface. Blue: water. Green: supports. Violet: the mechanism "
    "of the upper bound. Loads: q in kPa, Q in kN/m.",
    "В масштабе, в метрах. Красным — поверхность скольжения и её центр, синим — вода, зелёным — крепления, "
    "фиолетовым — механизм верхней оценки. Нагрузки: q в кПа, Q в кН/м.",
)


def _typed(name: str) -> str:
    return f'IF(ISBLANK({name}),"",{name})'


def _options(book: Book, name: str, rows: int, shape: str = "search_shape") -> str:
    return book.options(name, rows, shape=shape, **{name: _typed(name) for name in inputs.OPTION_NAMES})


def _other_shape(book: Book) -> Verdict:
    """The factor of the shape that the search ruled out. The steps have found it already, for their warning."""
    options = _options(book, "other_options", 0, 'IF(mode_number=2,"circle","")')
    call = f"GEO_KST_MIN(ground,soils,{_MODEL},{options},supports)"
    book.helper_page.named_value("k_other_shape", f'IF(mode_number<=2,IFERROR({call},""),"")')
    label = Text("A weaker surface of the other shape", "Более опасная поверхность другой формы")
    return label, "k_required", "k_other_shape", "IF(ISNUMBER(k_other_shape),k_other_shape<result,FALSE)"


def _either(suffix: str) -> str:
    """The call for the factor or its steps, on the critical surface or on the one that was typed."""
    rest = f"{_MODEL},options,supports"
    given = f"GEO_KST_POLYLINE{suffix}(ground,soils,IF(on_given_circle,given_circle,surface),{rest})"
    return f"IF(searching,GEO_KST_MIN{suffix}(ground,soils,{rest}),{given})"


def _used_surface(book: Book, steps: Steps) -> None:
    """The surface that all else works on."""
    page = book.helper_page
    page.heading(Text("The surface in use", "Принятая поверхность"))
    for_circles = [word for key in CIRCLE_ONLY for word in (key, book.say(inputs.METHODS[key]))]
    # A method for circles cannot search any shape. The default search then checks polylines by Spencer's.
    any_shape = "IF(OR(" + ",".join(f'TRIM(method)="{word}"' for word in for_circles) + '),"","any")'
    for name, formula in (
        ("mode_number", f"IFERROR({book.position('surface_mode', inputs.MODES)},5)"),
        ("searching", "mode_number<=3"),
        ("on_given_circle", "mode_number=4"),
        ("search_shape", f'CHOOSE(mode_number,"circle","polyline",{any_shape},"circle","polyline")'),
        ("circular", f"IF(searching,AND({steps.has('xc')},NOT({steps.has('polyline_method')})),on_given_circle)"),
        ("on_found_points", "AND(searching,NOT(circular))"),
        ("supported", "COUNT(supports)>0"),
    ):
        page.named_value(name, formula)
    page.named_rows("given_circle", [[f"={_typed(name)}" for name in ("xc", "yc", "radius")]])
    circle = [
        f'=IF(circular,IF(searching,{steps[key]},INDEX(given_circle,1,{column})),"")'
        for column, key in enumerate(("xc", "yc", "r"), 1)
    ]
    page.named_rows("used_circle", [circle])
    search = f'IFERROR(GEO_CRITICAL_SURFACE(ground,soils,{_MODEL},options,supports),"")'
    charts.named_table(page, "found_points", f'IF(on_found_points,{search},"")', inputs.VERTICES, "xy")
    charts.named_table(
        page,
        "used_points",
        f'IF(searching,IF(ISNUMBER(found_points),found_points,""),{_typed("given_points")})',
        inputs.VERTICES,
        "xy",
    )


def _surface(page: Page, steps: Steps) -> None:
    page.heading(Text("The slip surface in use", "Принятая поверхность скольжения"))
    for column, (key, label) in enumerate(
        (("xc", Text("Centre", "Центр")), ("yc", Text("Centre", "Центр")), ("r", Text("Radius", "Радиус"))), 1
    ):
        page.term(f"used_{key}", label, key, f'IF(circular,INDEX(used_circle,1,{column}),"–")', "m")
    page.term("used_entry", Text("Upper end", "Верхний конец"), "x", steps["x_entry"], "m")
    page.term("used_exit", Text("Lower end", "Нижний конец"), "x", steps["x_exit"], "m")


def _methods(page: Page) -> None:
    page.heading(Text("Every method on this surface", "Все методы на этой поверхности"))
    column, centred = 1, style.align("center", wrap=False)
    for (method, title), span in zip(inputs.METHODS.items(), (1, 1, 1, 2, 3, 2, 2), strict=True):
        page.put(column, title, span, alignment=centred, font=style.font(8), border=style.BOX)
        call = f'GEO_KST_POLYLINE(ground,soils,{SURFACE},"{method}",boundaries,water,loads,options,supports)'
        if method in CIRCLE_ONLY:
            call = f'IF(circular,{call},"–")'
        cell = page.put(
            column,
            f'=IF(inputs_ok,IFERROR({call},"–"),"")',
            span,
            row=page.row + 1,
            alignment=centred,
            border=style.BOX,
            number_format="0.000",
        )
        page.book.name(f"k_{method}", page.reference(cell))
        column += span
    page.row += 2
    page.note(
        Text(
            "A dash: the method does not apply to this surface, or has no solution on it. A rigorous method "
            "with no true root of its own may show another's factor.",
            "Прочерк: метод неприменим к этой поверхности или не даёт на ней решения. Строгий метод, "
            "не имеющий верного корня, может показать коэффициент другого.",
        )
    )


def build(book: Book) -> bytes:
    page = book.front_page(
        Text("Slope", "Откос"),
        Text("Slope stability", "Устойчивость откоса"),
        Text(
            "Limit equilibrium by slices, per metre of slope", "Предельное равновесие по отсекам, на 1 м длины откоса"
        ),
    )
    inputs.lines(book.page(Text("Section", "Разрез")))
    held = book.page(Text("Loads, supports", "Нагрузки, крепления"), supports.WIDTHS)
    inputs.loads(held)
    working, data = slices.pages(book)
    steps = book.steps(
        "slope_steps", "GEO_KST_MIN, GEO_KST_POLYLINE", _either("_STEPS"), _STEPS, printed=_STEPS_PRINTED
    )
    _used_surface(book, steps)
    on_surface = f"ground,soils,{SURFACE},{_MODEL}"
    slices.supplied(data, f"GEO_SLICES({on_surface},{_options(book, 'slice_options', slices.ROWS + 1)},supports)")
    _options(book, "options", _STEPS)

    bounds.strip(page)
    drawing.draw(page, f"GEO_DRAWING({on_surface},options,supports,mechanism)")
    page.note(_KEY)
    inputs.soils(page)
    levels.expect(page)
    page.page_break()
    page.heading(Text("Slip surface and method", "Поверхность скольжения и метод"))
    inputs.settings(page)
    _surface(page, steps)
    _methods(page)
    slices.working(working, page, steps)
    supports.sheet(held, f"GEO_SUPPORT_FORCES({on_surface},options,supports)")
    book.cross_checks(page)
    by_slices = (Text("Factor of safety", "Коэффициент устойчивости"), "k_required", "result", "TRUE")
    book.verdicts(page, [by_slices, _other_shape(book), bounds.VERDICT])
    unnamed = book.caution("method_caution", "ISBLANK(method)", _NO_METHOD)
    unsearched = book.caution("surface_caution", "NOT(searching)", _NO_SEARCH)
    book.warnings(page, unnamed, unsearched, (steps, 12), lines=10)
    # The other sheets show all that the steps hold, in the reader's own words.
    book.steps_page.sheet.sheet_state = "hidden"
    return book.finish(Text("Factor of safety K", "Коэффициент устойчивости K"), _either(""), "", 3)
