"""The user's own formulas, pointed at the places that the template's cells have in the new format."""

from collections.abc import Iterator, Mapping
from urllib.parse import unquote

from lxml import etree

from xlgeo.language import say
from xlgeo.templates.upgrade.graft import parts_under
from xlgeo.workbook.files import formulas
from xlgeo.workbook.files.addresses import Area, Key, absolute, label, on_sheet
from xlgeo.workbook.files.document import Document
from xlgeo.workbook.files.package import Element, tag
from xlgeo.workbook.files.writing import put, unshare

# In a sheet's rules, charts and tables.
_WITH_REFERENCES = (
    "{*}f",
    "{*}formula",
    "{*}formula1",
    "{*}formula2",
    "{*}calculatedColumnFormula",
    "{*}totalsRowFormula",
)


class Gone(Exception):
    """A formula reads what the new format does not have."""


def _free(name: str, taken: set[str], room: int) -> str:
    return next(own for n in range(1, 1000) if (own := f"{name[: room - 4]}_{n}").lower() not in taken)


class Repointing:
    """`cells` takes a cell of the old template to its new place; `titles` and `names` are the old template's."""

    def __init__(
        self, old: Document, new: Document, cells: Mapping[Key, Key], titles: set[str], names: set[str]
    ) -> None:
        self._old, self._cells, self._titles = old, cells, titles
        sheets, known = {title.lower() for title in new.sheet_names}, {name for scope, name in new.names if not scope}
        self._front = on_sheet(new.sheet_names[0], "A1")
        self._lost = names - known
        # The user's own sheets and names that the new template has a use for.
        taken = sheets | {title.lower() for title in old.sheet_names}
        self.sheets = {
            own: _free(own, taken, 31) for own in old.sheet_names if own not in titles and own.lower() in sheets
        }
        taken = known | {name for _, name in old.names}
        self.names = {own: _free(own, taken, 255) for scope, own in old.names if not scope and own in known - names}

    def _token(self, token: str, sheet: str) -> str:
        if token.lower() in self._lost:
            raise Gone
        if token.startswith('"#') and formulas.REFERENCE.fullmatch(token[2:-1]):
            # The place of a HYPERLINK.
            return f'"#{self._token(token[2:-1], sheet)}"'
        if not (found := formulas.REFERENCE.fullmatch(token)) or formulas.is_external(token):
            return self.names.get(token.lower(), token)
        places = self._old.places(found["sheet"] or "", found["cells"], sheet)
        if not any(title in self._titles for title, _ in places):
            renamed = found["sheet"] and len(places) == 1 and self.sheets.get(places[0][0])
            return on_sheet(renamed, found["cells"] + found["spill"]) if renamed else token
        title, area = places[0]
        first, last = self._cells.get((title, area[:2])), self._cells.get((title, area[2:]))
        if len(places) > 1 or not first or not last or last != (first[0], Area.at(first[1], *area.shape)[2:]):
            raise Gone
        return on_sheet(first[0], absolute(Area(*first[1], *last[1])))

    def text(self, text: str, sheet: str) -> str:
        """Raises Gone."""
        parts = formulas.tokens(text)
        moved = [self._token(token, sheet) for token in parts]
        return text if moved == parts else "".join(moved)

    def _own_cells(self, title: str) -> Iterator[str]:
        sheet = self._old.sheets[title]
        for position, formula in sheet.formulas.items():
            element = sheet.elements[position].find(tag("f"))
            assert element is not None
            try:
                if (text := self.text(formula.text, title)) != formula.text:
                    unshare(sheet, element)
                    element.text = text
            except Gone:
                unshare(sheet, element)
                for cell in sheet.covered(position).positions():
                    if cell in sheet.elements:
                        put(sheet.elements[cell], sheet.values.get(cell), constant=True)
                yield say(
                    "{cell}: ={text} reads working that has changed; it is now its value",
                    cell=label((title, position)),
                    text=formula.text,
                )

    def _elsewhere(self, root: Element, title: str, what: str) -> Iterator[str]:
        """Whatever else holds a reference: a rule, a chart's series or a defined name."""
        for element in root.iter(*_WITH_REFERENCES, tag("definedName")):
            parent = element.getparent()
            if element.text and parent is not None and parent.tag != tag("c"):
                try:
                    element.text = self.text(element.text, title)
                except Gone:
                    yield say(
                        "{what}: {text} is working that has changed; it is now #REF!", what=what, text=element.text
                    )
                    element.text = "#REF!"

    def _links(self, title: str) -> Iterator[str]:
        """A sheet's hyperlinks into this workbook. They name their place themselves, or in a relationship."""
        sheet, package = self._old.sheets[title], self._old.package
        places = [(link, "location", "") for link in sheet.root.iter(tag("hyperlink")) if link.get("location")]
        relations = package.xml(name) if (name := package.relations_of(sheet.part)) in package.parts else None
        places += [
            (link, "Target", "#")
            for link in (() if relations is None else relations)
            if link.get("Target", "")[:1] == "#"
        ]
        for link, attribute, mark in places:
            place = unquote(link.get(attribute, "")).removeprefix("#")
            try:
                link.set(attribute, mark + self.text(place, title))
            except Gone:
                link.set(attribute, mark + self._front)
                yield say(
                    "a link on {title}: {place} is working that has changed; it now leads to {front}",
                    title=title,
                    place=place,
                    front=self._front,
                )
        if relations is not None:
            package.store(name, relations)

    def apply(self, template_names: set[str]) -> Iterator[str]:
        """Change all that is the user's in the old workbook, and say what is lost."""
        old, package = self._old, self._old.package
        targets = package.relations(old.part)
        for entry in old.root.iter(tag("sheet")):
            if (title := entry.get("name", "")) in self._titles:
                continue
            entry.set("name", self.sheets.get(title, title))
            if title in old.sheets:
                yield from self._own_cells(title)
                yield from self._elsewhere(old.sheets[title].root, title, say("a rule on {title}", title=title))
                yield from self._links(title)
            link = next(value for key, value in entry.items() if etree.QName(key).localname == "id")
            for kind, part in parts_under(package, targets[link][1]):
                if kind in ("chart", "table"):
                    what = (
                        say("a chart on {title}", title=title)
                        if kind == "chart"
                        else say("a table on {title}", title=title)
                    )
                    yield from self._elsewhere(root := package.xml(part), title, what)
                    package.store(part, root)
        for element in old.name_elements:
            name, scope = element.get("name", ""), old.scope(element)
            if scope not in self._titles and (scope or name.lower() not in template_names):
                yield from self._elsewhere(element, scope, say("the name {name}", name=name))
                element.set("name", name if scope else self.names.get(name.lower(), name))
        yield from (
            say("your {own} is now {other}, as the template needs that name", own=own, other=other)
            for own, other in (self.sheets | self.names).items()
        )
