"""The built-in matcher: an agenda of new facts, and for each step a count of the patterns it still waits for."""

from typing import NamedTuple

from whynotch.chaining.memory import Memory
from whynotch.chaining.plan import Plan


class _Network(NamedTuple):
    waiting: list[int]  # by step
    if_true: list[list[int]]  # by slot, the steps to tell
    if_false: list[list[int]]
    ready: list[int]  # steps that wait for nothing


def _network(plan: Plan) -> _Network:
    network = _Network([], [[] for _ in plan.slots], [[] for _ in plan.slots], [])
    for index, step in enumerate(plan.steps):
        patterns = step.patterns()
        network.waiting.append(len(patterns))
        network.ready.extend([] if patterns else [index])
        for slot, truth in patterns:
            if truth is not False:
                network.if_true[slot].append(index)
            if truth is not True:
                network.if_false[slot].append(index)
    return network


def match(memory: Memory) -> None:
    waiting, if_true, if_false, ready = memory.plan.prepared(_network)
    waiting, values, fire = waiting.copy(), memory.values, memory.fire
    agenda = memory.present()
    agenda += [slot for slot in map(fire, ready) if slot >= 0]
    for slot in agenda:
        for step in if_true[slot] if values[slot] is True else if_false[slot]:
            waiting[step] -= 1
            if not waiting[step] and (made := fire(step)) >= 0:
                agenda.append(made)
