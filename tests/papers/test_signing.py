"""`key new`, `sign` and `verify --signers --require`, as people run them."""

import io
import os
import re
import shutil
import subprocess
import sys
from hashlib import sha256
from pathlib import Path

import pytest
from support import ROOT, whynotch_command

import whynotch
from whynotch.papers.signing import sign
from whynotch.signing.keys import read_key

BOTH = ("--signers", "signers", "--require", "analyst,reviewer")


@pytest.mark.parametrize("form", ["json", "html", "docx", "md", "txt"])
def test_any_form_is_signed_and_verified(desk, form):
    desk.rate(file := f"paper.{form}")
    before = Path(file).read_bytes()
    assert desk.sign(file, "desk", "analyst").status == 0
    status, text = desk.verify(file, *BOTH)
    assert (status, "No reviewer has approved it." in text) == (1, True)
    assert desk.sign(file, "compliance", "reviewer", "--comment", "Checked.").status == 0
    status, text = desk.verify(file, *BOTH)
    assert (status, Path(file).read_bytes()) == (0, before)
    assert "approved in each role required (analyst and reviewer)" in text
    assert ("covers only its bytes and the digest that it states" in text) == (form in ("md", "txt"))
    Path(file).write_bytes(before + b"\n")
    status, text = desk.verify(file)
    assert (status, "The file has changed since it was signed" in text) == (1, True)


def test_names_are_unconfirmed_and_roles_cannot_be_required_without_the_list(desk):
    desk.rate("paper.json")
    desk.sign("paper.json", "desk", "analyst")
    status, text = desk.verify("paper.json")
    assert (status, "desk (unconfirmed)" in text) == (0, True)
    status, text = desk.verify("paper.json", "--require", "analyst")
    assert (status, "Roles cannot be required without --signers" in text) == (1, True)
    assert whynotch.verify("paper.json", signers="signers", require=["analyst"]).ok


def test_a_rejection_is_in_the_verdict(desk):
    desk.rate("paper.json")
    desk.sign("paper.json", "desk", "analyst")
    desk.sign("paper.json", "compliance", "reviewer", "--reject")
    assert "A rejection stands, so it is not approved. Verified." in desk.verify("paper.json")[1]
    assert desk.verify("paper.json", "--signers", "signers", "--require", "analyst")[0] == 1


def test_a_signer_is_told_of_a_second_role_and_an_unchecked_house_style(desk):
    Path("house/html").mkdir(parents=True)
    Path("house/html/house.css").write_text("h1 { color: maroon }")
    desk.rate("paper.html", options=("--templates", "house"))
    assert "NOT COMPARED" in desk.sign("paper.html", "desk", "analyst").out
    assert "signed in two roles" in desk.sign("paper.html", "desk", "reviewer", "--templates", "house").out
    assert desk.verify("paper.html", *BOTH)[0] == 1


@pytest.mark.parametrize("form", ["json", "html", "docx", "md", "txt"])
@pytest.mark.parametrize("change", [("--set", "debt=1200"), ("--scale", "debt=110%")])
def test_a_what_if_cannot_be_signed(desk, form, change):
    desk.rate(file := f"paper.{form}", options=change)
    status, _, err = desk.sign(file, "desk", "analyst")
    assert (status, "A what-if cannot be signed" in err, Path(f"{file}.signoff").exists()) == (2, True, False)


@pytest.mark.parametrize("form", ["json", "html", "md"])
def test_a_file_that_fails_verify_cannot_be_signed(desk, form):
    desk.rate("record.json", file := Path(f"paper.{form}"))
    file.write_text(file.read_text(encoding="utf-8").replace("Baa2", "A2", 1), encoding="utf-8")
    status, _, err = desk.sign(file, "desk", "analyst")
    assert (status, "fails verify" in err, Path(f"{file}.signoff").exists()) == (2, True, False)


def test_the_bytes_that_were_checked_are_the_ones_signed(desk):
    desk.rate("paper.json")
    desk.run("key", "new", "desk", "-o", "key", "--no-passphrase")
    checked = "sha256:" + sha256(Path("paper.json").read_bytes()).hexdigest()

    def while_the_passphrase_is_typed():
        Path("paper.json").write_text("Something else.")
        return read_key(Path("key"), str)

    with pytest.raises(whynotch.CaseError, match="changed since it was shown"):
        sign(Path("paper.json"), while_the_passphrase_is_typed, "desk", "analyst", seen="sha256:0")
    assert (
        sign(Path("paper.json"), while_the_passphrase_is_typed, "desk", "analyst", seen=checked).statement.file
        == checked
    )


def test_a_passphrase_from_standard_input(desk):
    desk.rate("paper.json")
    assert desk.run("key", "new", "desk", "-o", "key").status == 2
    assert not Path("key").exists()
    made = desk.run("key", "new", "desk", "-o", "key", typed="two words\r\nmore\n")
    assert re.fullmatch(r'desk namespaces="whynotch" ssh-ed25519 \S+\n', made.out)
    signing = ("sign", "paper.json", "--key", "key", "--as", "desk", "--role", "analyst")
    assert [desk.run(*signing, typed=each).status for each in ("", "two\n", "two words\n")] == [2, 2, 0]


@pytest.mark.parametrize(("answers", "status"), [(["one", "one"], 0), (["one", "two"], 2)])
def test_a_terminal_asks_twice(desk, monkeypatch, answers, status):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    left = iter(answers)
    monkeypatch.setattr("sys.stdin", Terminal())
    monkeypatch.setattr("whynotch.cli.signing.getpass", lambda prompt: next(left))
    assert whynotch_command("key", "new", "desk", "-o", "key").status == status
    assert (list(left), Path("key").exists()) == ([], status == 0)


@pytest.mark.skipif(os.name == "nt" or not shutil.which("ssh-keygen"), reason="It needs a POSIX shell and OpenSSH")
def test_the_shell_commands_in_the_docs(desk):
    shutil.copytree(ROOT / "examples", "examples")
    *steps, recipe = re.findall(
        r"```sh\n(.*?)```", (ROOT / "docs" / "signing.md").read_text(encoding="utf-8"), re.DOTALL
    )

    def shell(script):
        script = f'whynotch() {{ "{sys.executable}" -m whynotch "$@"; }}\n{script}'
        return subprocess.run(["sh", "-ec", script], input="a passphrase\n", capture_output=True, text=True)

    whynotch_command("rate", "examples/utilities-idaho-power-2022.yaml", "-o", "idaho.html")
    for line in "".join(steps).splitlines():
        assert shell(line).returncode == 0, line
    checked = shell(recipe)
    assert 'Good "whynotch" signature for Compliance' in checked.stdout
    for digest in re.findall("^[0-9a-f]{64}", checked.stdout, re.MULTILINE) or [None]:
        assert f"sha256:{digest}" in Path("statement").read_text()
    sign_offs = Path("idaho.html.signoff")
    sign_offs.write_text(sign_offs.read_text().replace('"reviewer"', '"chair"'))
    assert shell(recipe).returncode != 0
