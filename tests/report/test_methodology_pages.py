"""docs/methodologies/ is generated from the rulebooks. Run this file to write it again."""

from pathlib import Path

import pytest

from whynotch.report.catalogue import catalogue
from whynotch.rulebook.library import open_library

FOLDER = Path(__file__).parents[2] / "docs" / "methodologies"
LIBRARY = open_library()


def page(name):
    return catalogue(LIBRARY.get(name), "md", summary=True)


@pytest.mark.parametrize("name", LIBRARY.ids())
def test_the_page_is_current(name):
    written = (FOLDER / f"{name}.md").read_text(encoding="utf-8")
    assert written == page(name), "Run: python tests/report/test_methodology_pages.py"


def test_there_is_no_other_page():
    assert sorted(path.stem for path in FOLDER.iterdir()) == LIBRARY.ids()


if __name__ == "__main__":
    for each in LIBRARY.ids():
        (FOLDER / f"{each}.md").write_text(page(each), encoding="utf-8", newline="\n")
