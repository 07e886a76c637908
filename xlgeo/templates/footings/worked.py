"""One row of the schedule in plain formulas. xlgeo supplies the tables' factors, and which layer is the worst."""

from dataclasses import replace

from xlgeo.functions.catalog.common import positive
from xlgeo.functions.declaration import FORCE
from xlgeo.functions.wording import Text
from xlgeo.solver.foundation.checks import HOPELESS
from xlgeo.templates.footings.schedule import CHECKS, ROWS, SHARE, colour
from xlgeo.templates.kit import style
from xlgeo.templates.kit.book import Page
from xlgeo.templates.kit.grid import Working
from xlgeo.templates.kit.scope import Words
from xlgeo.workbook.files.addresses import Area

GUARD = "row_ok"
NO_RESISTANCE = f"{HOPELESS:g}"


def found(key: str) -> str:
    """What GEO_FOOTING_CHECKS gave for the row."""
    return f"INDEX(found_{key},chosen)"


def decimal(symbol: str) -> Text:
    """A formula in symbols, with each language's decimal mark and tangent."""
    return Text(symbol, symbol.replace(".", ",").replace("atan", "arctg").replace("tan", "tg"))


def flag(page: Page, name: str, condition: str) -> str:
    """A helper cell that tells whether a part of the working applies."""
    page.book.helper_page.named_value(name, f"IF({page.guard},{condition},FALSE)")
    return name


def factors(page: Page, name: str, call: str) -> list[str]:
    """Formulas for the three factors that a GEO_ call gives."""
    helper = page.book.helper_page
    helper.put(1, name, font=style.font(8))
    helper.array(area := Area.at((helper.row, 2), 1, 3), f'IF({page.guard},{call},"")', number_format="0.000")
    page.book.name(name, helper.reference(area))
    helper.row += 1
    return [f"INDEX({name},1,{n})" for n in (1, 2, 3)]


def utilisation(
    page: Page, key: str, symbol: Words, share: str, applies: str = "", otherwise: str = NO_RESISTANCE
) -> None:
    """The line u_KEY that ends a check, and its cross-check. It is `otherwise` unless `applies` holds."""
    name, page.guard = CHECKS[key][0], GUARD
    formula = f"IFERROR(MIN({share},{NO_RESISTANCE}),{NO_RESISTANCE})"
    label = Text(f"Utilisation: {name.en}", f"Использование: {name.ru}")
    page.term(f"u_{key}", label, symbol, f"IF({applies},{formula},{otherwise})" if applies else formula)
    cell = page.sheet.cell(page.row - 1, 10)
    cell.font = page.sheet.cell(page.row - 1, 1).font = style.font(bold=True)
    cell.number_format = SHARE
    colour(page, Area.at((page.row - 1, 10)), "ROUND(N({}),10)>1")
    page.book.check(label, f"u_{key}", found(f"u_{key}"))


def choose(page: Page) -> None:
    book, helper = page.book, page.book.helper_page
    page.heading(Text("One row of the schedule, worked in full", "Подробный расчёт одной строки ведомости"))
    page.input(
        "worked_row",
        Text("Number of the row", "Номер строки"),
        Text("blank: the most utilised", "пусто — наиболее нагруженная"),
        None,
        replace(positive("", "", "", "").within(1, ROWS), whole=True).optional(),
    )
    helper.heading(Text("The row that is worked", "Строка подробного расчёта"))
    worst = "MATCH(MAX(row_utilisation),row_utilisation,0)"
    helper.named_value("chosen", f"IFERROR(IF(ISBLANK(worked_row),{worst},INT(worked_row)),1)")
    helper.named_value(GUARD, "IFERROR(INDEX(row_done,chosen)=1,FALSE)")
    empty = Text("The row chosen for working in full is blank.", "Строка, выбранная для подробного расчёта, пуста.")
    book.reasons.append(f'IF({GUARD},"",{book.quoted(empty)})')
    page.guard = GUARD
    page.term("mark", Text("Footing", "Фундамент"), "", '"№ "&chosen&": "&INDEX(each_mark,chosen)')


def loads(page: Page) -> None:
    for name, label, symbol, unit in (
        ("b", Text("Width", "Ширина"), "b", "m"),
        ("length", Text("Length; 0 for a strip", "Длина; 0 для ленты"), "l", "m"),
        ("d", Text("Depth of the base", "Глубина заложения"), "d", "m"),
        ("f_v", Text("Vertical force at the top", "Вертикальная сила на обрезе"), "Fv", FORCE),
        ("m_b", Text("Moment along b", "Момент вдоль b"), "Mb", "kN·m"),
        ("m_l", Text("Moment along l", "Момент вдоль l"), "Ml", "kN·m"),
        ("f_h", Text("Horizontal force", "Горизонтальная сила"), "Fh", FORCE),
    ):
        formula = "b*INDEX(fed_ratio,chosen)" if name == "length" else f"ABS(INDEX(fed_{name},chosen))"
        page.term(name, label, symbol, formula, unit, 2 if unit == "m" else 1)
    page.term(
        "run",
        Text("Length that carries the loads", "Длина, на которую даны нагрузки"),
        Text("l; 1 m for a strip", "l; 1 м для ленты"),
        "IF(length=0,1,length)",
        "m",
    )
    page.term(
        "force",
        Text("Vertical force at the base", "Вертикальная сила на подошве"),
        "N = Fv + γmt·d·b·l",
        "f_v+gamma_mean*d*b*run",
        FORCE,
        1,
    )
    page.term(
        "uplift",
        Text("Uplift, counted where it harms", "Взвешивающая сила, где она не в запас"),
        "U = γw·(d − dw)·b·l",
        "gamma_w*MAX(d-water_level,0)*b*run",
        FORCE,
        1,
    )
    page.term(
        "moment",
        Text("Moment along b at the base", "Момент вдоль b на подошве"),
        "M = Mb + Fh·hf",
        "m_b+f_h*IF(ISBLANK(arm),d,arm)",
        "kN·m",
        1,
    )
    page.term("p", Text("Mean pressure", "Среднее давление"), "p = N/(b·l)", "force/(b*run)", "kPa", 1)


def inside(force: str) -> str:
    """Whether the resultant of this vertical force and the moments is inside the base."""
    return f"AND(2*moment<({force})*b,2*m_l<({force})*run)"


def strength_columns() -> list[Working]:
    """For the table of natural stress: what the mean soil under the base is made of."""
    return [
        Working("phi", "φII", "deg", "N(INDEX(soil_phi,{layer}))", "0.0"),
        Working("c", "cII", "kPa", "N(INDEX(soil_c,{layer}))", "0.0"),
        Working("zone", Text("h in zR", "h в zR"), "m", "MAX(MIN({bottom},d+zone)-MAX({top},d),0)"),
    ]
