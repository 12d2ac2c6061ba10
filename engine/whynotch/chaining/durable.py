"""The durable-rules matcher. Its Rete networks decide what fires; they see fact numbers and truth values only.

durable-rules 2.0.28 refuses more than 16 patterns in a rule and hangs near 512 in a ruleset. So wide joins are
chained through facts of their own, and a plan is cut into shards: one for each section, year and item. It never
frees a ruleset, so shards number their facts locally, and all that look alike share one ruleset, each with its `sid`.
"""

from collections import deque
from collections.abc import Callable
from itertools import count
from threading import Lock
from typing import Any, NamedTuple

from durable.engine import MessageNotHandledException, Ruleset

from whynotch.chaining.memory import Memory
from whynotch.chaining.plan import Plan

_WIDEST_JOIN = 12
_SHARD_PATTERNS = 64  # its pool of facts for one sid is not safe past 80

Pattern = tuple[int, bool | None]
_lock = Lock()  # the C engine is not safe across threads
_rulesets: dict[tuple[tuple[Pattern, ...], ...], Any] = {}
_matched: list[int] = []  # an action only notes its rule here, since the engine would swallow an exception


class _Join(NamedTuple):
    """When its patterns match, it fires a step or, as one link of a wide join, asserts a fact."""

    patterns: list[Pattern]
    step: int | None
    link: int = -1


class _Shard(NamedTuple):
    ruleset: Any
    sid: str
    joins: list[_Join]


class _Network(NamedTuple):
    shards: list[_Shard]
    routes: dict[int, list[tuple[_Shard, int]]]  # by fact, each shard that tests it, and its number there
    ready: list[int]


def match(memory: Memory) -> None:
    with _lock:
        network: _Network = memory.plan.prepared(_network)
        agenda = deque([*memory.present(), *map(memory.fire, network.ready)])
        touched: dict[str, _Shard] = {}
        try:
            while agenda:
                fact = agenda.popleft()
                truth = not 0 <= fact < len(memory.values) or memory.values[fact] is True
                for shard, number in network.routes.get(fact, ()):
                    touched[shard.sid] = shard
                    for join in _assert(shard, number, truth):
                        agenda.append(join.link if join.step is None else memory.fire(join.step))
        finally:
            for shard in touched.values():
                _close(shard)


def _close(shard: _Shard) -> None:
    """Delete a shard's state, after one last action: deleting frees two pointers that only an action ever sets."""
    handle = shard.ruleset.assert_fact({"sid": shard.sid, "closing": 1})
    shard.ruleset.do_actions(handle, lambda error, state: None)
    shard.ruleset.delete_state(shard.sid)


def _assert(shard: _Shard, number: int, truth: bool) -> list[_Join]:
    try:
        handle = shard.ruleset.assert_fact({"sid": shard.sid, "f": number, "t": int(truth)})
    except MessageNotHandledException:  # it is tested here only for the other truth value
        return []
    errors: list[object] = []
    _matched.clear()
    shard.ruleset.do_actions(handle, lambda error, state: errors.append(error))
    for error in filter(None, errors):
        raise error if isinstance(error, BaseException) else RuntimeError(f"durable-rules failed: {error}")
    return [shard.joins[rule] for rule in _matched]


def _network(plan: Plan) -> _Network:
    network, links = _Network([], {}, []), count(len(plan.slots))
    groups: dict[object, list[list[_Join]]] = {}
    for index, step in enumerate(plan.steps):
        patterns, joins = step.patterns(), []
        if not patterns:
            network.ready.append(index)
            continue
        while len(patterns) > _WIDEST_JOIN:
            joins.append(_Join(patterns[:_WIDEST_JOIN], None, next(links)))
            patterns = [(joins[-1].link, None), *patterns[_WIDEST_JOIN:]]
        shards = groups.setdefault((step.slot.frame.prefix, step.slot.rule.section, step.slot.spot), [[]])
        for join in (*joins, _Join(patterns, index)):
            if sum(len(each.patterns) for each in (*shards[-1], join)) > _SHARD_PATTERNS:
                shards.append([])
            shards[-1].append(join)
    for joins in (joins for shards in groups.values() for joins in shards):
        numbers: dict[int, int] = {}
        local = tuple(tuple((numbers.setdefault(f, len(numbers)), t) for f, t in join.patterns) for join in joins)
        network.shards.append(_Shard(_ruleset(local), f"s{len(network.shards)}", joins))
        for fact, number in numbers.items():
            network.routes.setdefault(fact, []).append((network.shards[-1], number))
    return network


def _ruleset(rules: tuple[tuple[Pattern, ...], ...]) -> Any:
    if rules not in _rulesets:
        definition = {
            f"r{index}": {"all": [{f"m{at}": _test(*each)} for at, each in enumerate(patterns)], "run": _action(index)}
            for index, patterns in enumerate(rules)
        }
        definition["close"] = {"all": [{"m0": {"closing": 1}}], "run": lambda closure: None}
        _rulesets[rules] = Ruleset(f"shard{len(_rulesets)}", None, definition)
    return _rulesets[rules]


def _test(fact: int, truth: bool | None) -> dict[str, Any]:
    return {"f": fact} if truth is None else {"$and": [{"f": fact}, {"t": int(truth)}]}


def _action(rule: int) -> Callable[[object], None]:
    return lambda closure: _matched.append(rule)
