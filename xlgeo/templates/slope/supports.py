"""The slope template's supports: their table, and the force of each on the surface in use."""

from xlgeo.functions.catalog.common import non_negative, positive
from xlgeo.functions.catalog.section_inputs import X, Y
from xlgeo.functions.wording import Text
from xlgeo.solver.slope.methods.support_table import SupportForce
from xlgeo.solver.slope.picture import SUPPORTS
from xlgeo.templates.kit import charts
from xlgeo.templates.kit.book import Page
from xlgeo.templates.kit.grid import Column, Working
from xlgeo.templates.slope.inputs import long_table
from xlgeo.workbook.files.addresses import Area, address

WIDTHS = (13, 7, 7, 7, 7, 10, 10, 13, 8, 8, 16)
_KINDS = (Text("anchor", "анкер"), Text("nail", "нагель"), Text("geosynthetic", "геосинтетика"), Text("pile", "свая"))
_FORCE, _LENGTH = non_negative("", "kN", "", ""), positive("", "m", "", "")
_INPUTS = (
    Column("kind", None, Text("kind", "тип"), _KINDS),
    *(Column(key, field) for key, field in (("x1", X), ("y1", Y), ("x2", X), ("y2", Y))),
    Column("t_max", _FORCE, Text("capacity", "прочность")),
    Column("t_head", _FORCE, Text("head capacity", "прочность оголовка")),
    Column("bond", non_negative("", "kN/m", "", ""), Text("pull-out resistance", "сопротивление выдёргиванию")),
    Column("spacing", _LENGTH, Text("spacing", "шаг")),
    Column("diameter", _LENGTH, Text("diameter", "диаметр")),
    Column("applied", None, Text("applied", "учёт"), (Text("passive", "пассивно"), Text("active", "активно"))),
)
# The sheet works out the force where one of the first three governs.
_LIMITS = {
    "t_max": Text("capacity", "прочность"),
    "t_head": Text("head", "оголовок"),
    "bond": Text("pull-out", "выдёргивание"),
    "ito_matsui": Text("soil between piles", "грунт между сваями"),
    "socket": Text("pile's socket", "заделка сваи"),
    "not_crossed": Text("not crossed", "не пересечено"),
    "not_in_tension": Text("not in tension", "не растянуто"),
    "no_strength": Text("no strength", "нет прочности"),
}
_ABOUT = Text(
    f"Up to {SUPPORTS} rows of anchors, nails, geosynthetics or piles, from the head x1, y1 to the tip x2, y2. "
    "Strengths are those of one element; a blank is no limit, and a blank spacing is 1 m. A pile with no capacity "
    "takes what the soil can press on it (Ito and Matsui), and needs its diameter. No pile gives more than its socket "
    "holds (Broms, Viggiani). A passive force, the default, is divided by K, and an active one is not.",
    f"До {SUPPORTS} рядов анкеров, нагелей, геосинтетики или свай, от оголовка x1, y1 до конца x2, y2. "
    "Прочности заданы для одного элемента; пустая ячейка — нет ограничения, пустой шаг — 1 м. Свая без прочности "
    "принимает предельное давление грунта (Ито и Мацуи), и ей нужен диаметр. Усилие сваи не больше несущей способности "
    "её заделки (Бромс, Виджиани). Пассивное усилие (по умолчанию) делится на K, активное — нет.",
)
_FORMULAS = Text(
    "The surface crosses a support at s from its head and r from its tip. Per metre of slope: T1 = capacity/spacing; "
    "T2 = (head capacity + pull-out resistance·s)/spacing; T3 = pull-out resistance·r/spacing; T is the least. "
    "S = T/K, or T if active, acts on the slice along the support, or horizontally from a pile.",
    "Поверхность пересекает крепление в s от оголовка и в r от конца. На 1 м откоса: T1 = прочность/шаг; "
    "T2 = (прочность оголовка + сопротивление выдёргиванию·s)/шаг; T3 = сопротивление выдёргиванию·r/шаг; "
    "T — наименьшее. S = T/K, а для активного T, действует на отсек вдоль крепления, у сваи — горизонтально.",
)


def _found(key: str) -> str:
    return f"INDEX(support_table,{{n}}+1,{SupportForce._fields.index(key) + 1})"


def _columns(page: Page) -> list[Working]:
    keys = "{{" + ",".join(f'"{key}"' for key in _LIMITS) + "}}"
    words = "{{" + ",".join(map(page.book.quoted, _LIMITS.values())) + "}}"
    places = "{{" + ",".join(str(n + 1) for n in range(len(_LIMITS))) + "}}"
    own = "{{" + ",".join(map(page.book.quoted, list(_LIMITS.values())[:3])) + "}}"

    def limit(key: str, needed: str, force: str) -> Working:
        formula = f'IF(COUNT({{s}},{needed})={needed.count(",") + 2},{force}/IF({{spacing}}="",1,{{spacing}}),"")'
        return Working(key, key.upper(), "kN/m", formula)

    return [
        Working("n", "№", "", "COUNTA({kinds})", "0"),
        Working("slice", Text("slice", "отсек"), "", f'IF({_found("slice")}="","",{_found("slice")})', "0"),
        *(Working(key, key, "m", f'IF({{slice}}="","",{_found(key)})') for key in "xsr"),
        limit("t1", "{t_max}", "{t_max}"),
        limit("t2", "{t_head},{bond}", "({t_head}+{bond}*{s})"),
        limit("t3", "{bond}", "{bond}*{r}"),
        Working("t", "T", "kN/m", f"IF(OR({{limit}}={own}),MIN({{t1}}:{{t3}}),{_found('force')})", total="sum_support"),
        Working("used", "S", "kN/m", f'{{t}}/IF({_found("applied")}="active",1,k_solved)', total="sum_mobilised"),
        Working(
            "limit",
            Text("limited by", "ограничено"),
            "",
            f"INDEX({words},SUMPRODUCT(({_found('limit')}={keys})*{places}))",
            "General",
        ),
    ]


def sheet(page: Page, call: str) -> None:
    """`call` is that of GEO_SUPPORT_FORCES."""
    book, title = page.book, Text("Rows of supports", "Ряды креплений")
    page.heading(Text("Supports", "Крепления"))
    page.note(_ABOUT)
    typed = long_table(page, "supports", title, _INPUTS, [], SUPPORTS)
    page.row = typed.bottom + 2
    found = charts.named_table(
        page, "support_table", f'IF(supported,IFERROR({call},""),"")', SUPPORTS + 1, SupportForce._fields
    )

    page.heading(Text("Their forces on the surface in use", "Их усилия на принятой поверхности"))
    page.note(_FORMULAS)
    sources = [
        {column.key: address((row, index)) for index, column in enumerate(_INPUTS, 1)}
        | {"kinds": f"A${typed.top}:A{row}"}
        for row in range(typed.top, typed.bottom + 1)
    ]
    page.working(_columns(page), sources, "AND(inputs_ok,ISNUMBER({x1}))")
    book.check(
        Text("Forces of the supports, ΣS", "Усилия креплений, ΣS"),
        "sum_mobilised",
        f"SUM({book.plot_page.reference(Area.parse(found['mobilised']))})",
        when="supported",
    )
