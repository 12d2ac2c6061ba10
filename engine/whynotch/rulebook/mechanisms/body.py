"""The body of a rule: one mechanism, with its named exceptions. Exceptions and arms are bodies in turn."""

import re
from collections.abc import Callable

from whynotch.fact_id import is_variant
from whynotch.language.nodes import const, op
from whynotch.rulebook.lowering import BASIS_KEYS, Lowering
from whynotch.rulebook.mechanisms import cap, grid, lookup, scorecard
from whynotch.rulebook.model import CHECKS
from whynotch.rulebook.schema import ExceptionSpec
from whynotch.rulebook.spec import Spec


def lower_body(here: Lowering, spec: Spec) -> None:
    if not isinstance(spec.data, dict):
        return _formula(here, spec)
    used = [key for key in MECHANISMS if key in spec]
    if len(used) != 1:
        spec.fail(f"{here.name} needs exactly one of: {', '.join(MECHANISMS)}.")
    exceptions = list(spec.under("except"))
    bases = [here.builder.basis(each, here.basis) for _, each in exceptions]
    tests = []
    for (step, each), basis in zip(exceptions, bases, strict=True):
        each.allow((*BODY_KEYS, "when", "ordinary"))
        if not re.fullmatch(r"[a-z0-9][a-z0-9_-]*", step) or step == "applies" or is_variant(step):
            each.fail(f"{step} cannot name an exception. Use lower-case words with hyphens.")
        if not basis.say:
            each.fail(f"The exception {step} needs a sentence for the rationale. Add say.")
        tests.append(
            here.condition("exception", step, each["when"].expression(), basis=basis._replace(place=each["when"].place))
        )
    MECHANISMS[used[0]](here.given(*((test, False) for test in tests)), spec[used[0]])
    for (step, each), basis, own in zip(exceptions, bases, tests, strict=True):
        chosen = here.given(*((test, test == own) for test in tests))
        lower_body(chosen.within(step, basis, exception=True, ordinary=each.parsed(ExceptionSpec).ordinary), each)


def _formula(here: Lowering, spec: Spec) -> None:
    here.branch("check" if here.rule.kind in CHECKS else "formula", spec.expression(), spec)


def _choose(here: Lowering, spec: Spec) -> None:
    by = spec["by"].expression()
    arms = dict(spec.items(but=("by", "otherwise")))
    tests: list[str] = []
    steps: set[str] = set()
    for choice, arm in arms.items():
        step = re.sub(r"[^A-Za-z0-9_]+", "-", choice)
        step += f"-{len(tests) + 1}" if step in steps else ""  # as A+ and A- would
        steps.add(step)
        wanted = const(choice == "yes") if choice in ("yes", "no") else const(choice)
        tests.append(here.condition("choice", step, op("==", by, wanted), basis=here.basis._replace(place=arm.place)))
        _arm(here.given((tests[-1], True)), step, arm)
    if "otherwise" in spec:
        _arm(here.given(*((test, False) for test in tests)), "otherwise", spec["otherwise"])
    elif by.kind == "name":
        here.builder.later.append(lambda: _check_arms(here, by.value, set(arms), spec))


def _arm(here: Lowering, step: str, spec: Spec) -> None:
    if isinstance(spec.data, dict):
        spec.allow(BODY_KEYS)
    lower_body(here.within(step, here.builder.basis(spec, here.basis, inherit=True)), spec)


def _check_arms(here: Lowering, by: str, arms: set[str], spec: Spec) -> None:
    rules = here.builder.book.rules
    if chosen := rules.get(f"{here.rule.of_list}.{by}") or rules.get(by):
        choices = ("yes", "no") if chosen.unit.kind == "yes/no" else chosen.choices
        if lacking := [choice for choice in choices if choice not in arms]:
            spec.fail(f"There is no arm for {', '.join(lacking)}. Add one, or add otherwise.")


MECHANISMS: dict[str, Callable[[Lowering, Spec], None]] = {
    "value": _formula,
    "grid": grid.lower_grid,
    "interpolate": grid.lower_interpolation,
    "lookup": lookup.lower_lookup,
    "choose": _choose,
    "cap": cap.lower_cap,
    "scorecard": scorecard.lower_scorecard,
    **dict.fromkeys(CHECKS, _formula),
}
BODY_KEYS = (*MECHANISMS, *BASIS_KEYS, "except")
