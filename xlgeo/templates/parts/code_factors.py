"""SP 22.13330.2016's factors, as tables that the drop-downs choose from."""

from collections.abc import Sequence

from xlgeo.functions.wording import Text
from xlgeo.templates.kit import style
from xlgeo.templates.kit.book import Book, Page
from xlgeo.templates.kit.scope import Words
from xlgeo.workbook.files.addresses import Area

Rows = Sequence[tuple[Text, *tuple[float, ...]]]

# γc1, and γc2 for a rigid structure with L/H ≥ 4 and with L/H ≤ 1.5.
WORKING: Rows = (
    (
        Text(
            "coarse soil with sand; sand, not fine or silty",
            "крупнообломочный с песком; песок, кроме мелкого и пылеватого",
        ),
        1.4,
        1.2,
        1.4,
    ),
    (Text("fine sand", "песок мелкий"), 1.3, 1.1, 1.3),
    (Text("silty sand, moist", "песок пылеватый маловлажный и влажный"), 1.25, 1, 1.2),
    (Text("silty sand, saturated", "песок пылеватый, насыщенный водой"), 1.1, 1, 1.2),
    (Text("clayey soil, IL ≤ 0.25", "глинистый грунт, IL ≤ 0,25"), 1.25, 1, 1.1),
    (Text("clayey soil, 0.25 < IL ≤ 0.5", "глинистый грунт, 0,25 < IL ≤ 0,5"), 1.2, 1, 1.1),
    (Text("clayey soil, IL > 0.5", "глинистый грунт, IL > 0,5"), 1.1, 1, 1),
    (Text("loose sand", "песок рыхлый"), 1, 1, 1),
)
SOURCE: Rows = ((Text("tested", "по испытаниям"), 1), (Text("taken from tables", "по таблицам"), 1.1))
STRENGTH: Rows = (
    (Text("sand, not silty", "песок, кроме пылеватого"), 1),
    (Text("silty sand; stabilised clayey soil", "песок пылеватый; глинистый стабилизированный"), 0.9),
    (Text("clayey soil, not stabilised", "глинистый нестабилизированный"), 0.85),
)
CATEGORY: Rows = tuple((Text(f"category {n}", f"категория {n}"), value) for n, value in ((1, 1.1), (2, 1.15), (3, 1.2)))

_TABLES: dict[str, tuple[Text, tuple[Words, ...], Rows]] = {
    "working": (
        Text("Working conditions for R, table 5.4", "Условия работы для R, таблица 5.4"),
        ("γc1", "γc2, L/H ≥ 4", Text("γc2, L/H ≤ 1.5", "γc2, L/H ≤ 1,5")),
        WORKING,
    ),
    "source": (Text("Source of the strength", "Источник прочностных характеристик"), ("k",), SOURCE),
    "strength": (Text("Working conditions for Nu", "Условия работы для Nu"), ("γc",), STRENGTH),
    "category": (Text("Geotechnical category", "Геотехническая категория"), ("γn",), CATEGORY),
}


def tables(book: Book, *names: str) -> None:
    """A sheet with the named tables. Each gets the names NAME_table and, for its first column, NAME_list."""
    page = book.page(Text("SP 22 factors", "Коэффициенты СП 22"), (55, 13, 13, 13))
    for name in names:
        title, header, rows = _TABLES[name]
        page.heading(title)
        for row in ((None, *header), *rows):
            for column, value in enumerate(row, 1):
                page.put(
                    column, value, border=style.UNDERLINE, alignment=style.align("right" if column > 1 else "left")
                )
            page.row += 1
        for ending, width in (("table", len(header) + 1), ("list", 1)):
            book.name(f"{name}_{ending}", page.reference(Area.at((page.row - len(rows), 1), len(rows), width)))


def look_up(choice: str, table: str, column: int = 2) -> str:
    return f"VLOOKUP({choice},{table}_table,{column},FALSE)"


def capacity_choices(page: Page, soil: int) -> None:
    """The drop-downs for γc and γn."""
    page.choice("soil_state", Text("Soil, for γc", "Грунт, для γc"), STRENGTH[soil][0], "strength_list")
    page.choice("category", Text("Structure, for γn", "Сооружение, для γn"), CATEGORY[1][0], "category_list")


def capacity_factors(page: Page) -> None:
    page.term(
        "gamma_c",
        Text("Working-condition factor", "Коэффициент условий работы"),
        "γc",
        look_up("soil_state", "strength"),
    )
    page.term("gamma_n", Text("Reliability factor", "Коэффициент надёжности"), "γn", look_up("category", "category"))
