"""Any input gives a result or our own error. The number reader's own such tests are in test_numbers.py."""

import copy
import json
from contextlib import suppress

import pytest
import yaml
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st
from support import CASES, ROOT

import whynotch
from whynotch.language.nodes import Node
from whynotch.language.parse import ExpressionError, parse

seeded = settings(max_examples=300, deadline=None, database=None, suppress_health_check=list(HealthCheck))
NAMES = ("utilities-idaho-power-2022", "holdco-minority-exhibit4", "networks-project", "sp-utilities-ppa")
TEXTS = [(CASES / f"{name}.yaml").read_text(encoding="utf-8") for name in NAMES]
SAMPLES = [yaml.safe_load(text) for text in TEXTS]
KEYS = (
    *("value", "source", "reason", "facts", "years", "year", "overrides", "waivers", "committee", "what_if", "units"),
    *("holdings", "case", "ppas", "debt", "debt@2024", "ppas[1].name", "holdings[1].case", "cfo_to_debt", "outcome"),
    *("decimal_mark", "considerations", "rating", "firings", "format", "methodology", "Holdings", 2024, "FY2024"),
)
WORDS = ("Baa", "35%", "1,200", "1.234,5", "n/a", "yes", ",", "0", "-1", "1e30", "moodys-utilities", "\ud800")
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8) | st.sampled_from(WORDS) | st.dates(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(KEYS), inner, max_size=3),
    max_leaves=5,
)
TOKENS = (
    *("a", "sum", "1", "7%", "1.5x", "1e9", "_0", "'", '"', "`a`", "{t}", "\\", ".", ",", "(", ")", "[", "]", "\x00"),
    *("+", "-", "*", "**", "/", "<", "==", "=", " if ", " else ", " for ", " in ", " not ", " and ", "lambda", "é"),
)


def blocks_in(data):
    yield data
    for each in data.values() if isinstance(data, dict) else data:
        if isinstance(each, dict | list):
            yield from blocks_in(each)


def rate_or_refuse(case):
    """What is accepted must also make a record from which it is read again."""
    try:
        rating = whynotch.rate(case, "builtin")
    except whynotch.CaseError as error:
        assert error.problems and all(problem.message for problem in error.problems)
    else:
        again = whynotch.rate(json.loads(rating.to_json().encode()), "builtin")
        assert (again.outcome, again.score) == (rating.outcome, rating.score)


@seed(5)
@settings(seeded, max_examples=1000)
@given(st.text(max_size=30) | st.lists(st.sampled_from(TOKENS), max_size=12).map("".join))
def test_the_expression_parser(text):
    with suppress(ExpressionError):
        assert isinstance(parse(text), Node)


@seed(6)
@seeded
@given(st.sampled_from(SAMPLES), st.data())
def test_a_case_with_anything_anywhere(sample, data):
    case = copy.deepcopy(sample)
    for _ in range(data.draw(st.integers(1, 2))):
        block = data.draw(st.sampled_from([each for each in blocks_in(case) if each]))
        keys = st.sampled_from(list(block)) | st.sampled_from(KEYS) if isinstance(block, dict) else st.just(0)
        block[data.draw(keys)] = data.draw(VALUES)
    rate_or_refuse(case)


FILES = [("case.yaml", text) for text in TEXTS]
FILES += [("case.csv", "".join((ROOT / "examples" / "portfolio.csv").read_text().splitlines(keepends=True)[:4]))]
FILES += [("case.csv", "Fact,Value,2024,Reason\nissuer,A,,\nmethodology,sp-adjustments,,\ndebt,,5,x\nebitda,,2,\n")]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("damaged")


@seed(7)
@seeded
@given(st.sampled_from(FILES), st.data())
def test_a_file_with_any_damage(folder, file, data):
    name, content = file[0], bytearray(file[1].encode())
    inserts = st.binary(max_size=3) | st.sampled_from([b",", b"\n", b'"', b": ", b"[1]", b"@", b"#", b";", b"."])
    for _ in range(data.draw(st.integers(1, 3))):
        at = data.draw(st.integers(0, len(content)))
        content[at : at + data.draw(st.integers(0, 12))] = data.draw(inserts)
    (folder / name).write_bytes(content)
    rate_or_refuse(folder / name)
