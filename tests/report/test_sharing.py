"""Records with one outline share some of the work on their papers. None may show anything of another's."""

import copy
import random

import pytest
import yaml

from whynotch.audit.headroom.triggers import Headroom
from whynotch.rating import rated
from whynotch.record.view import View
from whynotch.report.render import in_text
from whynotch.rulebook.library import open_library, shipped_folder


def varied(case, chance):
    """Another issuer, whose yearly figures are within a few percent, and have sources of its own."""
    other = copy.deepcopy(case) | {"issuer": f"Issuer {chance.random()}"}
    for figures in other["years"].values():
        for name, given in figures.items():
            value = given.get("value") if isinstance(given, dict) else given
            if type(value) in (int, float) and abs(value) > 50:
                figures[name] = {"value": round(value * chance.uniform(0.9, 1.1)), "source": f"Note {chance.random()}"}
    return other


@pytest.mark.parametrize("path", sorted(shipped_folder("examples").glob("*.yaml")), ids=lambda path: path.stem)
def test_a_paper_is_the_same_with_or_without_the_work_of_others(path):
    case, chance, shared = yaml.safe_load(path.read_text(encoding="utf-8")), random.Random(1), []
    for _ in range(4):
        result = rated(varied(case, chance), open_library(), "builtin")
        views = (result.view, View(result.view.record))
        first, alone = (in_text("html", view, Headroom(result.run, view)) for view in views)
        assert first == alone
        shared.append(result.view.common)
    assert len(set(map(id, shared))) < len(shared)


def test_a_house_style_neither_gets_nor_leaves_shared_sentences(tmp_path):
    (tmp_path / "phrases").mkdir()
    (tmp_path / "phrases" / "trail.yaml").write_text("leads: {that-is: In figures}", encoding="utf-8")
    result = rated(shipped_folder("examples") / "utilities-idaho-power-2022.yaml", open_library(), "builtin")
    pages = [in_text("html", result.view, result.found(Headroom), each) for each in (None, tmp_path, None)]
    assert ["<i>In figures</i>" in page for page in pages] == [False, True, False]
