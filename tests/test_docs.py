"""Runs the commands and the code in the README and the docs, a page at a time, in a copy of the examples.

- In a `console` block, each `$ whynotch` line is run. It must end with status 0, or as `# exit 2` says. The lines
  under it must be in its output, in order; `...` stands for anything.
- A `python` block is run, after the earlier ones of its page.
- A block whose first line is a comment `file: PATH` is saved there.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from support import CASES, ROOT, whynotch_command

PAGES = {str(path.relative_to(ROOT)): path for path in (ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md")))}
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
ANCHOR = re.compile(r'<a (?:id|name)="([^"]+)"')
FILE = re.compile(r"(?:#|\{#|/\*) file: (\S+).*\n")


def blocks(page):
    found = BLOCK.findall(PAGES[page].read_text(encoding="utf-8"))
    return [(kind, text) for kind, text in found if kind in ("console", "python") or FILE.match(text)]


def run_session(text):
    for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE):
        program, *arguments = shlex.split(command, comments=True)
        assert program == "whynotch", "put other programs in a sh block"
        status, out, err = whynotch_command(*arguments)
        assert status == int((re.findall(r"# exit (\d)", command) or [0])[0]), f"{command}\n{err}"
        rest = " ".join((out + err).split())
        for piece in filter(None, (" ".join(each.split()) for each in re.split(r"\n|\.\.\.", shown))):
            assert piece in rest or piece in " ".join(err.split()), f"{command}\n{out}{err}"
            rest = rest.partition(piece)[2] or rest


@pytest.mark.parametrize("page", list(filter(blocks, PAGES)))
def test_commands_and_code(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    shutil.copytree(CASES, tmp_path / "tests" / "cases")
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "__main__"}
    for kind, text in blocks(page):
        if named := FILE.match(text):
            Path(named[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(named[1]).write_text(text[named.end() * (kind == "csv") :], encoding="utf-8")
        elif kind == "python":
            exec(compile(text, page, "exec"), names)
        else:
            run_session(text)


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    text = BLOCK.sub("", PAGES[page].read_text(encoding="utf-8"))
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", text)
    assert [target for target in targets if not (PAGES[page].parent / target).exists()] == []


def anchors(path):
    """As GitHub makes them of headings, and those that the page sets itself."""
    text = BLOCK.sub("", path.read_text(encoding="utf-8"))
    headings = re.findall(r"^#+ (.*)", text, re.MULTILINE)
    return [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings] + ANCHOR.findall(text)


@pytest.mark.parametrize("page", PAGES)
def test_links_to_headings_find_them(page):
    path = PAGES[page]
    links = re.findall(r"\]\((?!https?:)([^)#]*)#([^)]+)\)", BLOCK.sub("", path.read_text(encoding="utf-8")))
    assert [(file, name) for file, name in links if name not in anchors(path.parent / (file or path.name))] == []


def test_the_readme_leads_to_every_page():
    readme = PAGES["README.md"].read_text(encoding="utf-8")
    assert [page for page in PAGES if page != "README.md" and f"({page})" not in readme] == []
