"""The code and the phrase files agree, and a house style can replace one sentence."""

import ast
import re

import pytest
from support import ROOT

from whynotch.problems import CaseError
from whynotch.report import phrases
from whynotch.report.forms.house import house_style
from whynotch.report.markup import strong
from whynotch.report.phrases import phrase

SHIPPED = {name: each for topic in phrases.topics() for name, each in phrases.shipped(topic).items()}
NODES = [
    node for path in (ROOT / "engine").rglob("*.py") for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
]
CALLS = [node for node in NODES if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "phrase"]
TEMPLATES = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "templates").rglob("*.j2"))
IN_TEMPLATES = re.findall(r"""phrase\(["']([^"']+)["']""", TEMPLATES)


def patterns(node):
    """The names that an expression can give. An f-string must spell out its topic."""
    if isinstance(node, ast.IfExp):
        return patterns(node.body) + patterns(node.orelse)
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return [re.escape(node.value)]
    if (
        isinstance(node, ast.JoinedStr)
        and node.values
        and re.match(r"[\w-]+\.", str(getattr(node.values[0], "value", "")))
    ):
        return ["".join(re.escape(each.value) if isinstance(each, ast.Constant) else ".*" for each in node.values)]
    return []


def test_every_phrase_is_used():
    spelt = {node.value for node in NODES if isinstance(node, ast.Constant)} | set(IN_TEMPLATES)
    made = [each for node in NODES if isinstance(node, ast.JoinedStr) for each in patterns(node)]
    assert [name for name in SHIPPED.keys() - spelt if not any(re.fullmatch(each, name) for each in made)] == []


def test_every_phrase_that_is_used_exists():
    wanted = {each for call in CALLS for each in patterns(call.args[0])} | set(map(re.escape, IN_TEMPLATES))
    assert [each for each in wanted if not any(re.fullmatch(each, name) for name in SHIPPED)] == []


def test_every_slot_is_a_bare_name_and_is_filled():
    assert [name for name, each in SHIPPED.items() if not all(map(str.isidentifier, each.slots()))] == []
    for call in CALLS:
        name, given = getattr(call.args[0], "value", None), {keyword.arg for keyword in call.keywords}
        if isinstance(name, str) and name in SHIPPED and None not in given:
            assert SHIPPED[name].slots() <= given, name


def test_what_fills_a_slot_is_not_read_again():
    assert phrase("chart.forecast-period", period="{period} **a** {0.__class__}") == (
        "{period} **a** {0.__class__} (forecast)"
    )


def test_the_count_chooses_the_form():
    with phrases.replacing({"a.b": phrases.as_phrase({"one": "One **notch**", "other": "{count} notches"})}):
        assert [phrase("a.b", count=count) for count in (1, 2)] == [f"One {strong('notch')}", "2 notches"]


def house(folder, text, topic="chart"):
    (folder / "phrases").mkdir()
    (folder / "phrases" / f"{topic}.yaml").write_text(text, encoding="utf-8")
    return house_style(folder)


def test_a_house_style_replaces_one_phrase_and_only_while_it_is_in_use(tmp_path):
    with house(tmp_path, "forecast-period: Our view of {period}"):
        assert (phrase("chart.forecast-period", period=2026), phrase("chart.value")) == ("Our view of 2026", "Value")
    assert phrase("chart.forecast-period", period=2026) == "2026 (forecast)"


@pytest.mark.parametrize(
    ("topic", "text", "said"),
    [
        ("charts", "value: A", "no phrases on the topic charts. Did you mean chart?"),
        ("chart", "value: A\nforcast: B", "chart.yaml:2: There is no phrase called chart.forcast. Did you mean"),
        ("chart", "forecast-period: In {year}", "has no slot {year}. Its slots are: {period}."),
        ("chart", "forecast-period: In {period.__class__}", "has no slot {period.__class__}"),
        ("chart", "forecast-period: In {period:>999999999}", "has no slot"),
        ("chart", "forecast-period: In {period", "a brace with no partner"),
        ("chart", "forecast-period: [a]", "must be text"),
        ("chart", "value: {one: a, other: b}", "has no slot {count}"),
    ],
)
def test_a_wrong_phrase_is_refused(tmp_path, topic, text, said):
    with pytest.raises(CaseError, match=re.escape(said)), house(tmp_path, text, topic):
        pass
