import json
from copy import deepcopy

import pytest
from support import CASES, needs_durable, resealed, said, whynotch_command

import whynotch
from whynotch.language.generate import Generator

RATED = sorted(path for path in CASES.glob("*.yaml") if not path.stem.startswith(("refused", "expected")))


def statuses(record, **options):
    answer = whynotch.verify(record, **options)
    found = [check["status"] for check in answer.data["checks"].values()]
    assert answer.ok == (set(found) == {"passed"})
    assert ("NOT VERIFIED" in answer.to_text()) != answer.ok
    return found


def leaves(data, path=()):
    if isinstance(data, dict | list) and data:
        for key, each in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(each, (*path, key))
    else:
        yield path, data


def edited(record, path, change):
    copy = holder = deepcopy(record)
    for key in path[:-1]:
        holder = holder[key]
    change(holder, path[-1])
    return copy


def put(value):
    return lambda holder, key: holder.__setitem__(key, value)


def another(value):
    if isinstance(value, str):
        return value + "1"
    return not value if isinstance(value, bool) else value + 1 if isinstance(value, int | float) else "1"


def kinds_of_leaf(record):
    """One for each key of the format and type of value, whatever fact, item or table it belongs to."""
    by_kind = {}
    for path, value in leaves(record):
        named = path[0] in ("facts", "values", "tables")
        keys = [key for at, key in enumerate(path) if isinstance(key, str) and not (named and at == 1)]
        cut = next((at for at, key in enumerate(keys) if key in FREE_KEYS), len(keys))
        by_kind.setdefault((*keys[: cut + 1], type(value)), (path, value))
    return list(by_kind.values())


FREE_KEYS = ("conditions", "sections", "bands", "ranges", "meanings", "cells", "years", "values")


@pytest.mark.parametrize("path", RATED[::2], ids=lambda path: path.stem)
def test_a_fresh_record_passes(path):
    assert statuses(json.loads(whynotch.rate(path, "builtin").to_json())) == ["passed"] * 3


def test_a_record_passes_when_a_supplied_score_leaves_a_default_unread():
    case = {"issuer": "Example", "methodology": "moodys-utilities", "facts": {"score": "11.7"}}
    assert statuses(json.loads(whynotch.rate(case).to_json())) == ["passed"] * 3


@needs_durable
def test_both_matchers_are_run(shop):
    assert whynotch.verify(shop.path, rules=shop.rules).data["checks"]["rulebook"]["engines"] == ["builtin", "durable"]


@pytest.mark.parametrize("name", ["midstream-tie", "sp-tower-agreement", "holdco-minority-exhibit3"])
def test_an_edit_to_any_kind_of_leaf_is_caught_even_with_a_new_digest(name):
    record = json.loads(whynotch.rate(CASES / f"{name}.yaml").to_json())
    kinds = [(path, value) for path, value in kinds_of_leaf(record) if path not in (("digest",), ("format",))]
    assert len(kinds) > 60
    for path, value in kinds:
        forged = edited(record, path, put(another(value)))
        assert resealed(forged)["digest"] != record["digest"]
        checks = whynotch.verify(resealed(forged)).data["checks"]
        if path[-2:] == ("rulebook", "digest"):  # this says only that another text of the rulebook was used
            assert checks["rulebook"]["rulebook_changed"]
        elif path == ("release",):
            assert checks["rulebook"]["status"] == "not run"
        else:
            assert checks["steps"]["findings"] or checks["rulebook"]["findings"] or "effect" in checks["rulebook"], path


def test_an_edit_to_any_leaf_or_key_fails_the_digest(shop):
    record = shop.record()
    for path, value in kinds_of_leaf(record):
        assert statuses(edited(record, path, put(another(value))), rules=shop.rules)[0] == "failed", path
        if isinstance(path[-1], str):
            renamed = edited(record, path, lambda holder, key: holder.__setitem__(key + "s", holder.pop(key)))
            assert statuses(renamed, rules=shop.rules)[0] == "failed", path


@pytest.mark.parametrize("junk", [None, "", -1, [[]], {"a": {}}, "`score`", "\ud800"], ids=ascii)
def test_damage_never_gives_a_traceback(shop, junk):
    record = shop.record()
    questions = [
        lambda damaged: whynotch.verify(damaged, rules=shop.rules),
        lambda damaged: whynotch.why(damaged),
        lambda damaged: whynotch.why_not(damaged, "loss", rules=shop.rules),
        lambda damaged: whynotch.diff(damaged, record, rules=shop.rules),
    ]
    for path, value in kinds_of_leaf(record):
        damaged = edited(record, path, put(junk))
        for question in questions if value != junk else ():
            try:
                answer = question(damaged)
            except whynotch.CaseError:
                continue
            text = answer.to_text().encode() + answer.to_json().encode()
            assert b"NOT VERIFIED" in text or b"has been edited" in text, path


def test_an_edited_reason_is_located(shop):
    shop.path.write_text(json.dumps(edited(shop.record(), ("facts", "manners", "reason"), put("Rude."))))
    status, out, _ = whynotch_command("verify", shop.path, "--rules", shop.rules)
    assert status == 1
    assert "“Manners” [manners], reason: the record has “Rude.”; worked afresh, “Polite.”" in out


def forged_outcome(record):
    record["outcome"] = record["values"]["outcome"] = record["facts"]["outcome"]["value"] = "Good"
    return record


def test_a_forged_outcome_with_a_new_digest(shop):
    forged = resealed(forged_outcome(shop.record()))
    assert statuses(forged, rules=shop.rules) == ["passed", "failed", "failed"]
    assert "[outcome] is recorded as Good, but its formula and inputs give Fair" in said(whynotch.verify(forged))
    assert "has been edited" in whynotch.why(forged).to_text()


def test_a_forgery_whose_steps_all_follow(shop):
    record = forged_outcome(shop.record())
    record["tables"]["outcome/table"]["bands"] |= {"Good": "below 5", "Fair": "5 to 7"}
    assert statuses(resealed(record), rules=shop.rules) == ["passed", "passed", "failed"]
    record["parts"][0]["rulebook"]["digest"] = "sha256:0"
    assert statuses(resealed(record), rules=shop.rules) == ["passed", "passed", "changed"]
    record["case"]["facts"]["debt"] = 1100
    assert statuses(resealed(record), rules=shop.rules) == ["passed", "passed", "failed"]


def test_a_changed_rulebook_is_reported_with_its_effect(shop):
    shop.amend("2x to 4x, Poor: at least 4x", "2x to 3x, Poor: at least 3x")
    assert statuses(shop.path, rules=shop.rules) == ["passed", "passed", "changed"]
    text = said(whynotch.verify(shop.path, rules=shop.rules))
    assert "The outcome goes from Fair to Poor, 1 notch lower." in text
    assert "Fair: from “2x to 4x” to “2x to 3x”" in text
    assert "Leverage Fair (3.33x) Poor (3.33x) +3" in text


def test_a_change_that_this_case_does_not_meet(shop):
    shop.amend("A loss scores worst.", "Any loss scores worst.")
    answer = whynotch.verify(shop.path, rules=shop.rules)
    assert answer.ok
    assert "is not the one that made this record. The change has no effect here" in said(answer)


def test_a_rulebook_that_now_refuses_the_case(shop):
    shop.amend("min: 0", "max: 10")
    assert statuses(shop.path, rules=shop.rules) == ["passed", "passed", "changed"]


def test_a_record_is_explained_as_it_stands_when_its_rulebook_is_changed_or_gone(shop):
    shop.amend("2x to 4x, Poor: at least 4x", "2x to 3x, Poor: at least 3x")
    for rules in (shop.rules, None):
        assert "is in the band for Fair: 2x to 4x" in said(whynotch.why(shop.path, rules=rules))
        assert "This does not hold: Income ≤ 0 where Income: $300" in said(
            whynotch.why_not(shop.path, "loss", rules=rules)
        )
    assert "The record has Fair, and the installed rulebook gives Poor" in said(
        whynotch.headroom(shop.path, rules=shop.rules)
    )
    assert statuses(shop.path) == ["passed", "passed", "not run"]


def with_formula(record, formula, inputs):
    step = next(each for each in record["firings"] if each["fact"] == "leverage")
    step |= {"formula": formula, "inputs": inputs}
    return resealed(record)


def test_nothing_in_a_record_is_run(shop, tmp_path, monkeypatch):
    monkeypatch.setattr(Generator, "build", lambda *_: pytest.fail("code was generated"))
    assert statuses(shop.path)[1] == "passed"
    marker = tmp_path / "ran"
    for formula in (f"open({str(marker)!r}, 'w')", f"__import__('pathlib').Path({str(marker)!r}).touch()"):
        assert statuses(with_formula(shop.record(), formula, []))[1] == "failed"
    assert not marker.exists()


def squared(text, times):
    return text if not times else f"({squared(text, times - 1)} * {squared(text, times - 1)})"


@pytest.mark.parametrize(
    "formula",
    [squared("`debt`", 14), "npv(`debt`, join(repeat(`debt`, 200), repeat(`debt`, 200)))"],
    ids=["products", "discounting"],
)
def test_work_is_bounded(shop, formula):
    record = shop.record()
    record["facts"]["debt"]["exact"] = f"{7**4700}/{3**8000}"
    assert "far larger than any real record's" in said(whynotch.verify(with_formula(record, formula, ["debt"])))


def test_long_series_are_within_the_bound():
    case = json.loads(whynotch.rate(CASES / "networks-project.yaml").to_json())["case"]
    case["facts"] |= {
        key: [f"{start + at / 7:.6f}" for at in range(200)] for key, start in (("cfads", 130), ("debt_service", 90))
    }
    case["facts"]["cost_of_debt"] = "5.123456%"
    assert whynotch.verify(json.loads(whynotch.rate(case).to_json())).ok


def test_a_loop_is_refused(shop):
    looped = with_formula(shop.record(), "`score`", ["score"])
    assert statuses(looped) == ["passed", "failed", "not run"]
    with pytest.raises(whynotch.CaseError, match="neither given nor worked out before it"):
        whynotch.why(looped)


def test_a_page(tmp_path):
    page = tmp_path / "rationale.html"
    whynotch_command("rate", CASES / "midstream-tie.yaml", "-o", page)
    assert statuses(page) == ["passed"] * 4
    page.write_text(page.read_text(encoding="utf-8").replace(">Baa3<", ">Baa1<", 1), encoding="utf-8")
    assert statuses(page) == ["passed", "passed", "passed", "failed"]
    assert whynotch_command("verify", page).status == 1


def test_what_is_not_a_record_of_this_format(shop):
    later = json.dumps(resealed(shop.record() | {"format": 2}))
    for text, advice in [(later, "Install a later one"), (later[:500], "damaged"), ("{}", "not a saved record")]:
        shop.path.write_text(text)
        status, _, err = whynotch_command("verify", shop.path)
        assert status == 2
        assert advice in err
