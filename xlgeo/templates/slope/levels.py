"""Lines of the section that lie so far from its ground that they are most likely typed in another way."""

from xlgeo.functions.wording import Text
from xlgeo.templates.kit.book import Page

# In metres. A level is far from the ground beyond this distance, or beyond the section's height if that is more.
_FAR = 5
# In metres. A greater height is one in centimetres or millimetres.
_HIGHEST = 400
_TOPS, _BOUNDARIES, _WATER = "INDEX(soils,0,7)", "INDEX(boundaries,0,3)", "INDEX(water,0,2)"
_DEPTHS = Text(
    "lies far below the ground and nearer to 0, as a depth would. Give levels, measured upward as the ground's are",
    "лежит намного ниже рельефа и ближе к 0, как глубина. Задайте отметки, отсчитанные вверх, как у рельефа",
)
_TOO_HIGH = Text(
    "lies far above the ground. Give levels from the same datum as the ground's",
    "лежит намного выше рельефа. Задайте отметки от того же нуля, что и у рельефа",
)
_A_TOP, _THE_WATER = Text("A soil's top", "Кровля грунта"), Text("The water line", "Уровень воды")


def _said(subject: Text, words: Text) -> Text:
    return Text(f"{subject.en} {words.en}", f"{subject.ru} {words.ru}")


def _like_depths(levels: str) -> str:
    near_zero = f"({levels}<ground_low/2)*({levels}>-ground_low/2)"
    return f"SUMPRODUCT(ISNUMBER({levels})*({levels}<ground_low-ground_far)*{near_zero})"


def _too_high(levels: str) -> str:
    return f"AND(COUNT({levels})>0,MAX({levels})>ground_high+ground_far)"


def expect(page: Page) -> None:
    helper = page.book.helper_page
    helper.heading(Text("The ground's extent", "Границы рельефа"))
    helper.named_value("ground_low", "MIN(INDEX(ground,0,2))")
    helper.named_value("ground_high", "MAX(INDEX(ground,0,2))")
    helper.named_value("ground_far", f"MAX(ground_high-ground_low,{_FAR})")
    page.expect(
        f"ground_far<={_HIGHEST}",
        Text(f"The ground is over {_HIGHEST} m high. Check the unit", f"Рельеф выше {_HIGHEST} м. Проверьте единицы"),
    )
    page.expect(f"{_like_depths(_TOPS)}+{_like_depths(_BOUNDARIES)}=0", _said(_A_TOP, _DEPTHS))
    page.expect(f"{_like_depths(_WATER)}=0", _said(_THE_WATER, _DEPTHS))
    page.expect(f"NOT({_too_high(_TOPS)})", _said(_A_TOP, _TOO_HIGH))
    page.expect(f"NOT({_too_high(_WATER)})", _said(_THE_WATER, _TOO_HIGH))
    x1, x2, ground = "INDEX(loads,0,1)", "INDEX(loads,0,2)", "INDEX(ground,0,1)"
    beyond = f"({x1}<MIN({ground}))*({x2}<MIN({ground}))+({x1}>MAX({ground}))*({x2}>MAX({ground}))"
    page.expect(
        f"SUMPRODUCT(ISNUMBER({x1})*({beyond}))=0",
        Text("A load stands wholly outside the section", "Одна из нагрузок целиком стоит вне разреза"),
    )
