"""Every way to rate a case gives the same result, on seeded cases of every methodology."""

from types import MappingProxyType

import pytest
from generated import METHODOLOGIES, generated_cases
from support import needs_durable

import whynotch
from whynotch import bulk


def traced(case, engine="builtin"):
    """The rating, or the refusal's text."""
    try:
        return whynotch.rate(case, engine)
    except whynotch.CaseError as error:
        return str(error)


def in_full(case):
    """Only a plain dict can take the short cut through the reader."""
    return traced(MappingProxyType(case))


def record(result):
    return result if isinstance(result, str) else result.to_json()


@pytest.mark.parametrize("methodology", METHODOLOGIES)
def test_the_fast_path_gives_what_the_traced_one_does(methodology, monkeypatch):
    cases = generated_cases(methodology, each=8)
    wanted = [each if isinstance(each, str) else (each.outcome, each.score) for each in map(in_full, cases)]
    fallbacks, chain = [], bulk.chain
    monkeypatch.setattr(bulk, "chain", lambda case: fallbacks.append(case) or chain(case))
    assert [str(each.error) if each.error else each[:2] for each in whynotch.rate_many(cases)] == wanted
    refused = sum(isinstance(each, str) for each in wanted)
    assert 0 < refused <= len(fallbacks) < len(cases) * 0.8, "both paths, and some refusals, must have been compared"


@pytest.mark.parametrize("methodology", METHODOLOGIES)
def test_a_case_laid_out_like_an_earlier_one_gets_the_same_record(methodology):
    cases = generated_cases(methodology, each=2, seed=2)[:60]
    assert [record(traced(case)) for case in cases] == [record(in_full(case)) for case in cases]


@needs_durable
@pytest.mark.parametrize("methodology", METHODOLOGIES)
def test_the_matchers_give_the_same_record_byte_for_byte(methodology):
    for case in generated_cases(methodology, each=1, seed=3):
        assert record(traced(case, "durable")) == record(traced(case, "builtin"))
