"""Saving changes the lines that an edit is about, and no others."""

import re
from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import CASES, ROOT

from whynotch.blank.inputs import Blank
from whynotch.blank.text import blank_yaml
from whynotch.reading.documents import parse_document
from whynotch.rulebook.library import open_library
from whynotch.workbench.editor.edits import Edit, Editing
from whynotch.workbench.editor.yaml_patch import patched


def edited(text, *edits):
    editing = Editing(parse_document(text, "").data)
    for do, path, *value in edits:
        more = {"to": value[0]} if do == "move" else {"value": next(iter(value), None)}
        editing.apply(Edit(do=do, path=path, **more))
    return patched(text, editing.data)


@pytest.mark.parametrize(
    ("before", "edit", "after"),
    [
        ("a:   1   # one\nb:  'x'\n", ("set", ["a"], "2"), "a: 2   # one\nb:  'x'\n"),
        ("a:    # empty\nb: 1\n", ("set", ["a"], "35%"), "a: 35%    # empty\nb: 1\n"),
        ("a: {value: 1,   source: s}\n", ("set", ["a", "value"], "1,200"), 'a: {value: "1,200",   source: s}\n'),
        ("a: 1  # one\nb: 2\n", ("set", ["a", "source"], "p. 4"), "a:  # one\n  value: 1\n  source: p. 4\nb: 2\n"),
        ("f:\n    a: 1\n    # b:\ng: 2", ("set", ["f", "c"], "3"), "f:\n    a: 1\n    c: 3\n    # b:\ng: 2"),
        ("f:\n  # note\ng: 2\n", ("set", ["f", "c"], "3"), "f:\n  c: 3\n  # note\ng: 2\n"),
        ("a: 1\nb:\n  # why\n  c: 1\nd: 2\n", ("remove", ["b"]), "a: 1\n  # why\nd: 2\n"),
        ("l:\n- a: 1\n# two\n- a: 2\n- a: 3\n", ("remove", ["l", 1]), "l:\n- a: 1\n# two\n- a: 3\n"),
        ("l:\n  - x\n", ("append", ["l"], {"a": "1", "b": None}), "l:\n  - x\n  - a: 1\n    b:\n"),
        ("y:\n  2024:  # last\n    a: 1\n", ("move", ["y", "2024"], ["y", "FY24"]), "y:\n  FY24:  # last\n    a: 1\n"),
        ("n: >-  # mine\n  a #1\n  b\nz: 1\n", ("set", ["n"], "c\n\nd"), "n: |-\n  c\n\n  d\nz: 1\n"),
        ("a: &s Report\nb: *s\nc: 1\n", ("set", ["a"], "Other"), "a: Other\nb: Report\nc: 1\n"),
        ("a: &s Report\nb: *s\nc: *s\n", ("set", ["b"], "Other"), "a: &s Report\nb: Other\nc: *s\n"),
        ("a: &s {x: 1}\nb:\n  <<: *s\n", ("set", ["b", "x"], "2"), "a: &s {x: 1}\nb:\n  <<: *s\n  x: 2\n"),
        ("a: -\nb: 1\n", ("set", ["b"], "no"), "a: -\nb: no\n"),
        ("é: 😀\nb: 1\n", ("set", ["b"], "Unit #2: null"), 'é: 😀\nb: "Unit #2: null"\n'),
    ],
)
def test_only_what_changes_is_written(before, edit, after):
    result = edited(before, edit)
    if "# mine" in before:  # the comment has to move, but must stay
        assert "# mine" in result
        assert parse_document(result, "").data == parse_document(after, "").data
    else:
        assert result == after


def test_a_field_that_is_filled_and_emptied_leaves_no_trace():
    text = "facts:\n  a: 1\n"
    paths = (["facts", "a", "source"], ["committee", "considerations", "size"], ["facts", "b", "value"])
    assert edited(text, *(("set", path, value) for value in ("x", "") for path in paths)) == text


FILES = [*sorted((ROOT / "examples").rglob("*.yaml")), *sorted(CASES.glob("holdco*.yaml"))]
TEXTS = [path.read_text(encoding="utf-8") for path in FILES] + [blank_yaml(Blank(open_library(), "moodys-refining"))]
WORDS = st.text(max_size=12) | st.text("ab \n#:-'\"|>&*,", max_size=8)
VALUES = st.recursive(
    st.none() | WORDS,
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(WORDS, inner, max_size=2),
    max_leaves=4,
)


def homes(value):
    if isinstance(value, dict | list):
        yield value
        for each in value.values() if isinstance(value, dict) else value:
            yield from homes(each)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.sampled_from(TEXTS), st.data())
def test_any_change_reads_back_and_keeps_every_comment(text, data):
    new = deepcopy(parse_document(text, "").data)
    for _ in range(data.draw(st.integers(1, 4))):
        home = data.draw(st.sampled_from(list(homes(new))))
        keys, how = list(home) if isinstance(home, dict) else range(len(home)), data.draw(st.integers(0, 2))
        if keys and how:
            key = data.draw(st.sampled_from(keys))
            home.pop(key) if how == 1 else home.__setitem__(key, data.draw(VALUES))
        elif isinstance(home, dict):
            home[data.draw(WORDS)] = data.draw(VALUES)
        else:
            home.append(data.draw(VALUES))
    result = patched(text, new)
    assert parse_document(result, "").data == new
    assert [each for each in re.findall(r"(?m)(?:^ *|  )(# .*)$", text) if each not in result] == []
