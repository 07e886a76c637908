"""An office that is set to Russian, with xlgeo installed in Russian."""

from tests.helpers import differences, xlgeo
from tests.libreoffice.office import Office
from tests.templates.filling import template


def test_cells_and_commands_speak_russian_and_a_saved_template_checks_clean(user, tmp_path, capsys):
    assert "Расширение установлено" in user.xlgeo("install", "--lang", "ru")[0]
    assert "такого файла нет" in user.xlgeo("calc", "none.xlsx")[0]
    copy = tmp_path / "audit.xlsx"
    assert xlgeo("calc", "--freeze", template("wall"), "-o", copy) == 0
    with Office(user) as office:
        office.use_locale("ru-RU")
    with Office(user) as office:
        office.open()
        office.enter("A1", "=INDEX(GEO_KA_STEPS(95);2;2)&1.5")
        assert office.value("A1").startswith("φ: задано 95") and office.value("A1").endswith("1,5")
        for path in (template("plastic-zones", "ru"), copy):
            office.open(user.copy(path))
            office.recalculate()
            office.save(saved := user.home / "saved.xlsx")
            assert differences(saved, capsys) == []
