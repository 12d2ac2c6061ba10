import io
import json
from pathlib import Path

import pytest
from support import utility, whynotch_command


class Desk:
    """An empty working folder, in which commands are run with a given standard input."""

    def __init__(self, monkeypatch):
        self._monkeypatch = monkeypatch

    def run(self, *arguments, typed=""):
        self._monkeypatch.setattr("sys.stdin", io.StringIO(typed))
        return whynotch_command(*arguments)

    def rate(self, *outputs, options=(), **changes):
        """The utility that is Baa in everything, whose outcome is Baa2."""
        Path("case.json").write_text(json.dumps(utility(**changes)))
        done = self.run("rate", "case.json", *options, *(word for each in outputs for word in ("-o", each)))
        assert done.status == 0, done.err

    def sign(self, file, name, role, *more):
        if not Path(name).exists():
            with Path("signers").open("a") as signers:
                signers.write(self.run("key", "new", name, "-o", name, "--no-passphrase").out)
        return self.run("sign", file, "--key", name, "--as", name, "--role", role, *more)

    def verify(self, file, *more):
        status, out, err = self.run("verify", file, *more)
        return status, " ".join((out + err).split())


@pytest.fixture
def desk(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Desk(monkeypatch)
