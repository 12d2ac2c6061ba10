"""Files change together or not at all, keep their modes, and survive a shell that is not UTF-8."""

import json
import os
import stat
from pathlib import Path

import pytest
from support import ROOT, trial_case, utility, whynotch_command, write_rulebook

import whynotch
from whynotch.writing import write_files, write_new_file

posix = pytest.mark.skipif(os.name == "nt", reason="Windows has no such modes")


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def hold_open(monkeypatch, name):
    """As Windows does for a file that Excel has open."""
    replace = Path.replace

    def refusing(self, target):
        if Path(target).name == name:
            raise PermissionError(13, "Access is denied")
        return replace(self, target)

    monkeypatch.setattr(Path, "replace", refusing)


@pytest.mark.parametrize("held", ["a.txt", "c.txt"])
def test_one_file_held_open_leaves_all_as_they_were(held, tmp_path, monkeypatch):
    write_files({tmp_path / "a.txt": "old", tmp_path / "c.txt": "old"})
    before = contents(tmp_path)
    hold_open(monkeypatch, held)
    with pytest.raises(whynotch.CaseError, match=f"{held}: Cannot write this file: Access is denied"):
        write_files({tmp_path / name: "new" for name in ("a.txt", "b.txt", "c.txt")})
    assert contents(tmp_path) == before


@pytest.mark.parametrize("held", ["results.xlsx", "results.csv", "index.html"])
def test_a_results_file_held_open_does_not_mix_two_runs(held, tmp_path, monkeypatch):
    (tmp_path / "cases").mkdir()
    (tmp_path / "cases" / "a.json").write_text(json.dumps(utility()))
    assert whynotch_command("portfolio", tmp_path / "cases", "-o", tmp_path / "out").status == 0
    before = contents(tmp_path / "out")
    hold_open(monkeypatch, held)
    table = ROOT / "examples" / "portfolio.csv"
    status, _, err = whynotch_command("portfolio", table, "-o", tmp_path / "out", "--no-rationales")
    assert (status, held in err) == (2, True)
    assert contents(tmp_path / "out") == before


@posix
@pytest.mark.parametrize("mode", [0o600, 0o664, 0o444])
def test_a_replaced_file_keeps_its_mode_and_a_link_stays_a_link(mode, tmp_path):
    file, link = tmp_path / "file", tmp_path / "link"
    file.write_text("old")
    file.chmod(mode)
    link.symlink_to(file)
    write_files({link: "new"})
    assert (file.read_text(), stat.S_IMODE(file.stat().st_mode), link.is_symlink()) == ("new", mode, True)


@posix
def test_a_new_file_replaces_nothing_and_can_be_private(tmp_path):
    write_new_file(tmp_path / "key", "first", private=True)
    with pytest.raises(whynotch.CaseError, match="never replaced"):
        write_new_file(tmp_path / "key", "second")
    assert ((tmp_path / "key").read_text(), stat.S_IMODE((tmp_path / "key").stat().st_mode)) == ("first", 0o600)


@pytest.mark.parametrize("command", ["rate", "why", "headroom"])
def test_printed_json_is_ascii(command, tmp_path):
    name = "Énergie 電力 𠮷"
    (tmp_path / "case.json").write_text(json.dumps(utility(issuer=name)))
    out = whynotch_command(command, tmp_path / "case.json", "--format", "json").out
    assert out.isascii() and json.loads(out)["issuer"] == name


def test_hidden_files_beside_a_rulebook_are_not_rules(tmp_path):
    write_rulebook(tmp_path, "inputs: {x: {label: X, unit: number, cite: a}}")
    (tmp_path / "._rules.yaml").write_bytes(b"\x00\x05\x16\x07Mac OS X")
    (tmp_path / ".Trash").mkdir()
    write_rulebook(tmp_path / ".Trash", "inputs: {}")
    assert whynotch.rate(trial_case(x=2), rules=tmp_path).values["x"] == 2
