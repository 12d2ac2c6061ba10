"""One durable-rules ruleset, made safe to pause, interrupt and free."""

import json
from collections.abc import Iterator

import durable_rules_engine  # type: ignore[import-not-found, unused-ignore]
from durable.engine import MessageNotHandledException, Ruleset

Pattern = tuple[int, bool | None]  # a fact's number, and whether it must be true, false or (None) just exist
Rules = tuple[tuple[Pattern, ...], ...]


class _Ruleset(Ruleset):  # type: ignore[misc]
    def drain(self, state: int) -> Iterator[str]:
        """The name of each rule that has matched.

        `do_actions` would drop the rest of its queue after a pause of ten seconds, and it swallows Ctrl-C.
        """
        started = durable_rules_engine.start_action_for_state(self._handle, state)
        message = started and started[1]
        while message:
            yield next(iter(json.loads(message)))
            message = durable_rules_engine.complete_and_start_action(self._handle, state)

    def free(self) -> None:
        durable_rules_engine.delete_ruleset(self._handle)


class Rete:
    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._open: set[str] = set()  # the sids that hold facts
        self._ruleset: _Ruleset | None = None

    def matches(self, sid: str, fact: int, truth: bool) -> list[int]:
        """Assert a fact, and return the rules that it completes."""
        ruleset = self._ruleset = self._ruleset or _Ruleset("shard", None, _definition(self._rules))
        self._open.add(sid)
        try:
            state = ruleset.assert_fact({"sid": sid, "f": fact, "t": int(truth)})
        except MessageNotHandledException:  # it is tested here only for the other truth value
            return []
        return [int(name.removeprefix("r")) for name in ruleset.drain(state)]

    def close(self, sid: str) -> None:
        """Delete a sid's facts, after one last action: deleting frees two pointers that only an action ever sets."""
        if self._ruleset and sid in self._open:
            list(self._ruleset.drain(self._ruleset.assert_fact({"sid": sid, "closing": 1})))
            self._ruleset.delete_state(sid)
            self._open.discard(sid)

    def recover(self) -> None:
        """Before a run. One that was interrupted left the ruleset in a state that is not safe to use or to free."""
        if self._open:
            self._ruleset = None
            self._open.clear()

    def __del__(self) -> None:
        if self._ruleset and not self._open and durable_rules_engine:  # the module is gone when Python exits
            self._ruleset.free()


def _definition(rules: Rules) -> dict[str, object]:
    tests = {f"r{index}": [_test(*each) for each in patterns] for index, patterns in enumerate(rules)}
    tests["close"] = [{"closing": 1}]
    return {
        name: {"all": [{f"m{at}": test} for at, test in enumerate(each)], "run": None} for name, each in tests.items()
    }


def _test(fact: int, truth: bool | None) -> dict[str, object]:
    return {"f": fact} if truth is None else {"$and": [{"f": fact}, {"t": int(truth)}]}
