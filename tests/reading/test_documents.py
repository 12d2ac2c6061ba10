import json

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from whynotch.problems import CaseError, Place
from whynotch.reading.documents import parse_document


def data(text):
    return parse_document(text, "f").data


def test_scalars_stay_as_typed():
    assert data("a: no\nb: 010\nc: 1:30\n2024: 1.10\nd:\ne: null\nf: 'null'\ng: -\nh: 1,200") == {
        **{"a": "no", "b": "010", "c": "1:30", "2024": "1.10"},
        **{"d": None, "e": None, "f": "null", "g": None, "h": "1,200"},
    }


def test_places_fall_back_to_the_parent():
    document = parse_document("# note\nfacts:\n  list:\n    - x\n    - {name: y}\n", "f")
    assert document.place(("facts", "list", 1, "name")) == Place("f", 5)
    assert document.place(("facts", "absent")) == Place("f", 2)
    assert document.place(("absent",)) == Place("f")


@pytest.mark.parametrize("style", [{"indent": "\t"}, {"separators": (",", ":")}, {"ensure_ascii": False}])
def test_json(style):
    text = json.dumps({"é": [100, 200, 1e-7], "b": "😀 \\ud83d\\ude00", "c": None, "d": True}, **style)
    assert data(text) == {"é": ["100", "200", "1e-07"], "b": "😀 \\ud83d\\ude00", "c": None, "d": "true"}


def test_aliases_are_copies_and_own_keys_beat_merged_ones():
    found = data("a: &base {x: 1, y: [2]}\nb: {x: 3, <<: *base}\nc: *base")
    assert found["b"] == {"x": "3", "y": ["2"]}
    assert found["c"] == found["a"] and found["c"]["y"] is not found["a"]["y"]


def test_spaces_pasted_from_a_web_page():
    assert data("a:\n\u00a0\u00a0b:\u00a01") == {"a": {"b": "1"}}


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("a: 1\nb: 2\na: 3", "f:3: .*twice, on lines 1 and 3"),
        ('{"a": 1,\n"a": 2}', "twice, on lines 1 and 2"),
        ("é: 1\ny: {debt: 1,234.5}", 'f:2: .*splits "1,234.5"'),
        ("x: {value: A, reason: Large, and growing}", 'splits "Large, and growing"'),
        ("x: [1,200, 1,300]", '"1,200" could be one number'),
        ("x: [1,5, 2,5]", '"1,5" could be one number'),
        ("x: [1,200]", '"1,200" could be one number'),
        ('{"x": [1,200, 1,300]}', '"1,200" could be one number'),
        ("a: 1\n---\na: 2", "second document"),
        ("a: &x [*x]", "names no finished"),
        ("a: !!python/name:len x", "tag"),
        ("a:\n\tb: 1", "f:2: .*not tabs"),
        ("a: 1\nb: Note 4: debt", "f:2: .*colon in quotes"),
        ("a: 1\nb: \x07", "f:2: .*control character"),
    ],
)
def test_refusals(text, says):
    with pytest.raises(CaseError, match=says):
        data(text)


def test_tight_commas_that_cannot_be_one_number():
    assert data("a: [1,2,3]\nb: {2023: 5,2024: 6}") == {"a": ["1", "2", "3"], "b": {"2023": "5", "2024": "6"}}


def is_plain(value):
    if isinstance(value, dict):
        return all(isinstance(key, str) and is_plain(each) for key, each in value.items())
    return all(map(is_plain, value)) if isinstance(value, list) else value is None or isinstance(value, str)


@seed(4)
@settings(max_examples=500, deadline=None, database=None)
@given(
    st.text()
    | st.lists(st.sampled_from([*"[]{},?|>\"'\\%!#\n\t1é", ": ", "- ", "&a ", "*a", "<<", "---"])).map("".join)
)
def test_any_text_gives_plain_data_or_our_error(text):
    try:
        assert is_plain(data(text))
    except CaseError as error:
        assert error.problems[0].place.file == "f"
