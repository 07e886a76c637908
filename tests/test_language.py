"""An installation in Russian."""

import ast
import os
import re
import string
import subprocess
import sys

import pytest

from tests.helpers import GROUND, ROOT, SOIL_HEADER, SOILS, differences, steps, values, workbook
from xlgeo import language
from xlgeo.addin.libreoffice import worker


def fields(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name}


def test_every_sentence_of_the_commands_has_its_russian_and_none_is_spare():
    said, written = set(), set()
    for path in (ROOT / "xlgeo").rglob("*.py"):
        source = path.read_text("utf-8")
        for node in ast.walk(ast.parse(source)) if "xlgeo.language" in source or "language.say" in source else ():
            if isinstance(node, ast.Call) and ast.unparse(node.func) in ("say", "language.say", "counted"):
                said |= {argument.value for argument in node.args if isinstance(argument, ast.Constant)}
            written |= {node.value} if isinstance(node, ast.Constant) else set()
    assert said - {"en"} <= language.russian().keys() <= written
    assert [english for english, russian in language.russian().items() if fields(english) != fields(russian)] == []


def test_the_installed_language_is_remembered(tmp_path, monkeypatch):
    monkeypatch.delenv("XLGEO_LANG")
    for variable in ("XDG_CONFIG_HOME", "APPDATA"):
        monkeypatch.setenv(variable, str(tmp_path))
    try:
        language.remember("ru")
        assert language.say("Wrote {target}.", target="a") == "Записан a."
    finally:
        language.remember("en")
    assert language.language() == "en" and not any(tmp_path.iterdir())


def test_a_russian_calc_speaks_russian_and_checks_clean_in_english(tmp_path, capsys):
    path = workbook(tmp_path / "a.xlsx", {"A1": "=GEO_HCR_STEPS(18,20,10)", "F1": "=GEO_KA(95)", "F2": "=1/0"})
    command = [sys.executable, "-m", "xlgeo", "calc", path, "-o", path]
    run = subprocess.run(command, env=os.environ | {"XLGEO_LANG": "ru"}, capture_output=True, encoding="utf-8")
    assert "φ: задано 95" in run.stdout and "деление на ноль" in run.stdout and "Записан" in run.stdout
    assert values(path).active["C2"].value == "кН/м³" and differences(path, capsys) == []


def test_a_cell_speaks_the_installations_language_unless_the_call_names_one():
    assert "found 95" in worker.answer('["GEO_KA_STEPS", [95, "", "", "", "lang=en"]]', "ru")
    assert "found 95" not in worker.answer('["GEO_KA_STEPS", [95]]', "ru")


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (
            {"soils": [[*SOIL_HEADER, "gamma_sat"], ["top", 19, 20, 5, "top"]]},
            '«Грунты», строка 2, столбец γsat: задано "top"',
        ),
        ({"boundaries": [["base", 0, 1]]}, '«Кровли грунтов»: грунта "base" нет'),
        ({"supports": [["kind", "x1", "y1", "x2", "y2"], ["nail", 0, 0, 5, 0]]}, "столбец «прочность»"),
    ],
)
def test_a_russian_message_has_the_templates_words_for_keys(given, words):
    error = steps("GEO_KST_MIN", **{"ground": GROUND, "soils": SOILS, "options": "lang=ru"} | given)["error"]
    assert words in error and not re.search("[a-z]_[a-z]", error)


def test_a_message_on_options_keeps_their_keys():
    assert "min_depth" in steps("GEO_KST_MIN", GROUND, SOILS, options="lang=ru; mindepth=1")["error"]
