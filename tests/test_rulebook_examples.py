"""Runs the example cases that each shipped rulebook keeps under examples/."""

from pathlib import Path

import pytest

from whynotch.audit.rules.examples import examples_of, never_fired, try_example
from whynotch.rulebook.library import open_library

LIBRARY = open_library()
EXAMPLES = [example for name in LIBRARY.names() for example in examples_of(LIBRARY.get(name))]


def label(example):
    return f"{'/'.join(Path(example.place.file).parts[-3::2])}:{example.place.line}"


@pytest.mark.parametrize("example", EXAMPLES, ids=label)
def test_example(example):
    assert try_example(example, LIBRARY).faults == [], example.say


@pytest.mark.parametrize("name", LIBRARY.names())
def test_every_rule_fires_in_some_example(name):
    book = LIBRARY.get(name)
    fired = {rule for example in examples_of(book) for rule in try_example(example, LIBRARY).fired}
    assert never_fired(book, fired) == []
