"""Letting an office that uses the system's Python start while xlgeo's own environment is active.

Such an office takes the first python3 on the PATH for its own, and looks there for the module `uno`. So the environment
gets a .pth file that adds the folder of `uno`, in the office alone.
"""

import contextlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

_FILE = "xlgeo_libreoffice.pth"
_SYSTEM_PYTHON = "/usr/bin/python3"
_ASK = "import os, sys, uno; print('python%d.%d' % sys.version_info[:2]); print(os.path.dirname(uno.__file__))"


def _uses_the_systems_python(program: Path) -> bool:
    return sys.platform == "linux" and not any(program.glob("python-core-*"))


def admit(program: Path) -> None:
    """`program` is the office's folder. An environment that cannot be written to is left as it is."""
    if not _uses_the_systems_python(program) or Path(sys.prefix) == Path(_SYSTEM_PYTHON).parents[1]:
        return
    with contextlib.suppress(OSError, ValueError, subprocess.SubprocessError):
        run = subprocess.run([_SYSTEM_PYTHON, "-I", "-c", _ASK], capture_output=True, text=True, timeout=60, check=True)
        version, folder = run.stdout.splitlines()
        (site := Path(sys.prefix, "lib", version, "site-packages")).mkdir(parents=True, exist_ok=True)
        (site / _FILE).write_text(f"import sys; sys.path += [{folder!a}] * ({str(program)!a} in sys.path)\n", "ascii")


def _admitting(prefix: Path) -> list[Path]:
    return list(prefix.glob(f"lib/python*/site-packages/{_FILE}"))


def restore() -> None:
    for file in _admitting(Path(sys.prefix)):
        with contextlib.suppress(OSError):
            file.unlink()


def foreign_to_the_office(program: Path) -> Path | None:
    """The virtual environment that is first on the PATH, if the office cannot start its Python in it."""
    found = _uses_the_systems_python(program) and shutil.which("python3", path=os.environ.get("PATH"))
    prefix = Path(found).parents[1] if found else None
    return prefix if prefix and (prefix / "pyvenv.cfg").exists() and not _admitting(prefix) else None
