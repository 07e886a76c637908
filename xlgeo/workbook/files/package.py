"""A workbook file as a set of parts: opened within limits, and written so that a failure loses nothing."""

import contextlib
import io
import os
import posixpath
import re
import stat
import sys
import time
import zipfile
import zlib
from pathlib import Path
from urllib.parse import unquote

from lxml import etree

from xlgeo.language import say

MAX_UNPACKED = 200 * 2**20
MAX_PARTS = 10_000
MAX_TAGS = 3_000_000

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
CONTENT_TYPES = "[Content_Types].xml"
PART_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"

_COMPOUND_FILE = bytes.fromhex("d0cf11e0")
_DECLARATION = re.compile(rb"<\x00*!\x00*[DE]\x00*[ON]\x00*[CT]\x00*[TI]\x00*[YT]\x00*[PY]")
_DXF = re.compile(rb"AutoCAD Binary DXF|(?:\xef\xbb\xbf)?(?:\s*999\s*\n[^\n]*\n)*\s*0\s+SECTION\b")
# A file with no zero among its first so many bytes is text.
_SNIFFED = 4096
# In seconds. No write takes so long.
_ABANDONED = 600
_DRAFT = ".xlgeo-"
_SAVE_AS = say("open it in Excel or LibreOffice and save it as .xlsx")
_DAMAGED = say("the file is damaged or is not a workbook; restore a copy, or repair it with Excel's Open and Repair")

Element = etree._Element


class Unusable(Exception):
    """A file that cannot be read or written. The message is one line, and says what to do."""


def damaged() -> Unusable:
    return Unusable(_DAMAGED)


def tag(name: str) -> str:
    return f"{{{MAIN}}}{name}"


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(min(os.fstat(file.fileno()).st_size, MAX_UNPACKED) + 1)
    except FileNotFoundError:
        raise Unusable(say("no such file; check the path")) from None
    except OSError as error:
        # Windows refuses a folder with the same error as a locked file.
        if os.path.isdir(path):
            raise Unusable(say("this is a folder; name a workbook in it")) from None
        raise Unusable(
            say("cannot be read ({strerror}); if it is open or locked elsewhere, close it", strerror=error.strerror)
        ) from None
    if len(data) > MAX_UNPACKED:
        raise Unusable(
            say("the file is over the limit of {max_unpacked} MB; split the workbook", max_unpacked=MAX_UNPACKED >> 20)
        )
    return data


class Package:
    def __init__(self, data: bytes) -> None:
        if data.startswith(_COMPOUND_FILE):
            if "EncryptedPackage".encode("utf-16-le") in data:
                raise Unusable(say("the workbook is encrypted; save a copy without its password"))
            raise Unusable(
                say("this is an old .xls file, or an encrypted one; {save_as} with no password", save_as=_SAVE_AS)
            )
        if _DXF.match(data):
            raise Unusable(say("this is a DXF drawing, not a workbook; type or paste its points into a template"))
        if data.strip() and not data.startswith(b"PK") and b"\0" not in data[:_SNIFFED]:
            raise Unusable(say("this is a text file, such as CSV, and is not a workbook; {save_as}", save_as=_SAVE_AS))
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                members = archive.infolist()
                if len(members) > MAX_PARTS or sum(member.file_size for member in members) > MAX_UNPACKED:
                    limits = say(
                        "{max_unpacked} MB or {max_parts} parts", max_unpacked=MAX_UNPACKED >> 20, max_parts=MAX_PARTS
                    )
                    raise Unusable(
                        say("the file unpacks to more than the limit of {limits}; split the workbook", limits=limits)
                    )
                if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
                    raise damaged()
                # Reading no more than a member declares keeps one that lies about its size from filling the memory.
                self.parts = {m.filename: archive.open(m).read(m.file_size + 1) for m in members if not m.is_dir()}
        except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError):
            raise damaged() from None
        if "mimetype" in self.parts or "xl/workbook.bin" in self.parts:
            raise Unusable(say("this is an .ods or .xlsb file; {save_as}", save_as=_SAVE_AS))
        markup = [part for name, part in self.parts.items() if name.endswith((".xml", ".rels"))]
        if any(_DECLARATION.search(part) for part in markup):
            raise Unusable(
                say("the file declares XML entities, which no spreadsheet writes; ask its sender for a clean copy")
            )
        if sum(part.count(b"<") - part.count(b"</") for part in markup) > MAX_TAGS:
            raise Unusable(
                say("the workbook has more than the limit of {max_tags:,} XML elements; split it", max_tags=MAX_TAGS)
            )

    @classmethod
    def open(cls, path: Path) -> "Package":
        return cls(_read(path))

    def xml(self, name: str) -> Element:
        try:
            root = etree.fromstring(self.parts[name], etree.XMLParser(resolve_entities=False, remove_comments=True))
        except (KeyError, etree.XMLSyntaxError):
            raise damaged() from None
        if root.getroottree().docinfo.doctype:
            raise damaged()
        return root

    def store(self, name: str, root: Element) -> None:
        self.parts[name] = etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)

    @staticmethod
    def relations_of(name: str) -> str:
        folder, file = posixpath.split(name)
        return posixpath.join(folder, "_rels", f"{file}.rels")

    def register(self, name: str, content_type: str, owner: str, link: str, kind: str) -> None:
        """Make a new part known: its type, and the relationship with the id `link` by which `owner` reaches it."""
        for index, element, attributes in (
            (CONTENT_TYPES, "Override", {"PartName": "/" + name, "ContentType": content_type}),
            (
                self.relations_of(owner),
                "Relationship",
                {"Id": link, "Type": f"{RELATION}/{kind}", "Target": "/" + name},
            ),
        ):
            root = self.xml(index)
            etree.SubElement(root, f"{{{etree.QName(root).namespace}}}{element}", attributes)
            self.store(index, root)

    def relations(self, name: str) -> dict[str, tuple[str, str]]:
        """A part's relationships by id: the last word of the type, and the target part."""
        found = {}
        for relation in self.xml(self.relations_of(name)):
            target = posixpath.join("/", posixpath.dirname(name), unquote(relation.get("Target", "")))
            found[relation.get("Id", "")] = relation.get("Type", "").rpartition("/")[2], posixpath.normpath(target)[1:]
        return found


def pack(parts: dict[str, bytes], level: int = 6) -> bytes:
    """Parts as a zip file. Equal parts give equal bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, part in parts.items():
            member = zipfile.ZipInfo(name)
            member.create_system = 0
            archive.writestr(member, part, zipfile.ZIP_DEFLATED, level)
    return buffer.getvalue()


def _is_abandoned(draft: Path) -> bool:
    """Whether the run that wrote a draft has been killed. On Windows, a signal would kill it, so only its age tells."""
    if sys.platform != "win32":
        try:
            os.kill(int(draft.stem.removeprefix(_DRAFT)), 0)
        except ProcessLookupError:
            return True
    return time.time() - draft.stat().st_mtime > _ABANDONED


def _remove_abandoned(folder: Path) -> None:
    for draft in folder.glob(f"{_DRAFT}[1-9]*.tmp"):
        with contextlib.suppress(OSError, ValueError, OverflowError):
            if _is_abandoned(draft):
                draft.unlink()


def write_whole(path: Path, data: bytes) -> None:
    """Write beside the file and then swap, so that an interrupted write leaves the old file whole."""
    path = path.resolve()
    if path.exists():
        owners = (f"~${path.name}", f".~lock.{path.name}#")
        if any(os.path.exists(path.with_name(owner)) for owner in owners):
            raise Unusable(
                say("{name} is open in Excel or LibreOffice; close it, or write to another place", name=path.name)
            )
        if not path.is_file() or not path.stat().st_mode & stat.S_IWUSR:
            raise Unusable(say("{name} is read-only or not a file; name another file with -o", name=path.name))
    draft = path.with_name(f"{_DRAFT}{os.getpid()}.tmp")
    try:
        _remove_abandoned(path.parent)
        try:
            with draft.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if path.exists():
                draft.chmod(path.stat().st_mode)
            os.replace(draft, path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise Unusable(
            say(
                "cannot write {path} ({strerror}); close it if it is open, or choose another place",
                path=path,
                strerror=error.strerror,
            )
        ) from None
