"""A real LibreOffice with a profile of its own, run by an ordinary user even when the tests run as root."""

import contextlib
import json
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import uuid
from functools import cache, partial
from pathlib import Path

from tests.helpers import ROOT

AS_USER = {"user": 65534, "group": 65534, "extra_groups": []} if sys.platform == "linux" and not os.geteuid() else {}


@cache
def office_python():
    """One that can talk to the office, or None."""
    soffice = sys.platform == "linux" and shutil.which("soffice")
    for python in (Path(soffice).resolve().with_name("python"), Path("/usr/bin/python3")) if soffice else ():
        if python.exists() and not subprocess.run([python, "-c", "import uno"], capture_output=True).returncode:
            return python
    return None


class User:
    """A home folder, and an environment in it that sees this checkout and the tests' packages."""

    def __init__(self):
        self.home = Path(tempfile.mkdtemp(prefix="Иван Петров "))
        self.profile = self.home / ".config/libreoffice/4"
        self.environment = {"HOME": str(self.home), "PATH": os.environ["PATH"], "LANG": "C.UTF-8"}
        self.python = self.home / "env/bin/python"
        # Root's own Python may lie where no one else can reach it.
        base = shutil.which("python{}.{}".format(*sys.version_info), path="/usr/bin") if AS_USER else sys.executable
        subprocess.run([base or sys.executable, "-m", "venv", "--without-pip", self.home / "env"], check=True)
        (site,) = self.home.glob("env/lib/*/site-packages")
        (site / "tests.pth").write_text(f"{ROOT}\n{sysconfig.get_path('purelib')}\n")
        for folder in (self.home, site) if AS_USER else ():
            os.chown(folder, AS_USER["user"], AS_USER["group"])

    def start(self, *command, **how):
        return subprocess.Popen(list(map(str, command)), **{"env": self.environment, "cwd": self.home} | AS_USER | how)

    def xlgeo(self, *words):
        """All that was printed, and the exit status."""
        how = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
        try:
            run = self.start(self.python, "-m", "xlgeo", *words, **how)
        except PermissionError as error:
            return str(error), 126
        return run.communicate()[0], run.returncode

    def copy(self, path):
        copied = Path(shutil.copyfile(path, self.home / f"{uuid.uuid4().hex[:6]} {path.name}"))
        copied.chmod(0o666)
        return copied

    def children(self):
        """The processes that calculate for this user's office."""
        found = []
        for command in Path("/proc").glob("[0-9]*/cmdline"):
            with contextlib.suppress(OSError):
                if command.read_bytes().startswith(bytes(self.python) + b"\0-E"):
                    found.append(int(command.parent.name))
        return found

    def __enter__(self):
        return self

    def __exit__(self, *_):
        shutil.rmtree(self.home)


class Office:
    """Each command of remote.py is a method."""

    def __init__(self, user, flags=("--headless",), **variables):
        pipe, quiet = uuid.uuid4().hex, {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        words = (*flags, "--norestore", "--nologo", "--nodefault", f"--accept=pipe,name={pipe};urp;")
        self.process = user.start("soffice", *words, env=user.environment | variables, start_new_session=True, **quiet)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}
        self._remote = user.start(office_python(), Path(__file__).with_name("remote.py"), pipe, **pipes)

    def _ask(self, name, *arguments):
        print(json.dumps([name, *arguments], default=Path.as_uri), file=self._remote.stdin)
        answer = json.loads(self._remote.stdout.readline())
        assert "fault" not in answer, answer["fault"]
        return answer["value"]

    def __getattr__(self, name):
        return partial(self._ask, name)

    def value(self, place):
        return self.read(place)[0][0]

    def __enter__(self):
        return self

    def __exit__(self, *_):
        with contextlib.suppress(AssertionError, ValueError, OSError, subprocess.TimeoutExpired):
            self.quit()
            self.process.wait(30)
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self.process.pid, 9)
        self.process.wait()
        self._remote.communicate()
