"""The durable-rules matcher. Its Rete networks decide what fires; they see fact numbers and truth values only.

durable-rules 2.0.28 refuses more than 16 patterns in a rule and hangs near 512 in a ruleset. So wide joins are
chained through facts of their own, and a plan is cut into shards: one for each section, year and item. A ruleset is
large, so shards number their facts locally, and all that look alike share one ruleset, each with its `sid`.
"""

from collections import deque
from itertools import count
from threading import Lock
from typing import NamedTuple
from weakref import WeakValueDictionary

from whynotch.chaining.durable_rete import Pattern, Rete, Rules
from whynotch.chaining.memory import Memory
from whynotch.chaining.plan import Plan

_WIDEST_JOIN = 12
_SHARD_PATTERNS = 64  # its pool of facts for one sid is not safe past 80

_lock = Lock()  # the C engine is not safe across threads
_retes: WeakValueDictionary[Rules, Rete] = WeakValueDictionary()  # each lives as long as a plan that uses it


class _Join(NamedTuple):
    """When its patterns match, it fires a step or, as one link of a wide join, asserts a fact."""

    patterns: list[Pattern]
    step: int | None
    link: int = -1


class _Shard(NamedTuple):
    rete: Rete
    sid: str
    joins: list[_Join]


class _Network(NamedTuple):
    shards: list[_Shard]
    routes: dict[int, list[tuple[_Shard, int]]]  # by fact, each shard that tests it, and its number there
    ready: list[int]


def match(memory: Memory) -> None:
    with _lock:
        network: _Network = memory.plan.prepared(_network)
        for shard in network.shards:
            shard.rete.recover()
        agenda = deque([*memory.present(), *map(memory.fire, network.ready)])
        while agenda:
            fact = agenda.popleft()
            truth = not 0 <= fact < len(memory.values) or memory.values[fact] is True
            for shard, number in network.routes.get(fact, ()):
                for join in map(shard.joins.__getitem__, shard.rete.matches(shard.sid, number, truth)):
                    agenda.append(join.link if join.step is None else memory.fire(join.step))
        for shard in network.shards:
            shard.rete.close(shard.sid)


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
        rete = _retes[local] = _retes.get(local) or Rete(local)
        network.shards.append(_Shard(rete, f"s{len(network.shards)}", joins))
        for fact, number in numbers.items():
            network.routes.setdefault(fact, []).append((network.shards[-1], number))
    return network
