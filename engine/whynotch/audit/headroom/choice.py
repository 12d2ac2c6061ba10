"""Which levers are worth a reader's while, by kind."""

from functools import cached_property

from whynotch.audit.headroom.explorer import Explorer
from whynotch.audit.headroom.levers import Lever, is_scored, sustained_levers, tested


class Levers:
    def __init__(self, explorer: Explorer) -> None:
        self.explorer, self.view = explorer, explorer.view

    @cached_property
    def sustained(self) -> list[Lever]:
        return sustained_levers(self.explorer.run) if self.explorer.scale.symbols else []

    @cached_property
    def ratios(self) -> list[Lever]:
        return [Lever(key, "ratio") for key in self.explorer.measures if key not in self.set_aside]

    @cached_property
    def stated_ratios(self) -> list[Lever]:
        """Only these can move by themselves. Any other moves with its figures, which move others too."""
        return [Lever(key, "ratio") for key in self.explorer.measures if key in self.explorer.run.case.entries]

    @cached_property
    def set_aside(self) -> list[str]:
        """Ratios that are not what is scored: they are undefined, or an exception looks behind them."""
        return [
            key
            for key in self.explorer.measures
            if not is_scored(self.view, key)
            or self.explorer.dial(Lever(key, "ratio")).verdict(self.view.value(key)) != self.explorer.today
        ]

    @cached_property
    def judgements(self) -> list[Lever]:
        return [lever for lever in self.explorer.stated if lever.kind == "judgement" and lever not in self.inverted]

    @cached_property
    def inverted(self) -> list[Lever]:
        """Judgements for which, all else fixed, a weaker symbol gives a better outcome. That is no advice."""
        explorer = self.explorer

        def is_inverted(lever: Lever, side: int) -> bool:
            reached = {stop.outcome for stop in explorer.stops(lever, side)} - {explorer.outcome}
            return any(explorer.scale.gap(outcome, explorer.outcome) * side > 0 for outcome in reached if outcome)

        ordered = (
            each for each in explorer.stated if each.kind == "judgement" and "scale" in self.view.fact(each.fact)
        )
        return [lever for lever in ordered if is_inverted(lever, 1) or is_inverted(lever, -1)]

    @cached_property
    def inputs(self) -> list[Lever]:
        return [lever for lever in self.explorer.stated if lever.kind == "input"]

    @cached_property
    def lasting_inputs(self) -> list[Lever]:
        """Without what a sustained lever covers, and without the past, which nobody can change."""
        covered = {key for lever in self.sustained for key in lever.scaled}
        current = (None, self.view.top["year"])
        return [
            lever
            for lever in self.inputs
            if lever.fact not in covered and not lever.position and self.view.fact(lever.fact).get("year") in current
        ]

    @cached_property
    def knock_outs(self) -> list[Lever]:
        """What a knock-out tests and the score does not read, so that no other trigger warns of it."""
        keys = {slot.id for slot in self.explorer.run.plan.prepared(tested)}
        if not (keys and (score := self.view.top["score"])):
            return []
        keys -= self.view.behind([score])
        return [lever for lever in (*self.judgements, *self.lasting_inputs) if lever.fact in keys]
