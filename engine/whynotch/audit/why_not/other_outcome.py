"""`why-not` for an outcome: the points, the single changes, a set of moves, or what stands in the way."""

from typing import NamedTuple

from whynotch.audit.headroom.explorer import Trigger
from whynotch.audit.headroom.levers import holding_knock_outs
from whynotch.audit.headroom.replay import Verdict
from whynotch.audit.headroom.sustained import Sustained, Unmoved
from whynotch.audit.headroom.triggers import Gap, Headroom, gap_to
from whynotch.audit.why_not.moves import Move, Search
from whynotch.audit.why_not.obstacles import KnockOut, NoBand, Obstacle, caps, ends, immovable
from whynotch.reading.words import fold


class Together(NamedTuple):
    moves: list[Move]
    verdict: Verdict
    smallest: bool


class Reach(NamedTuple):
    target: str
    notches: int  # positive if the target is worse
    gap: Gap | None
    sustained: list[Sustained]
    unmoved: list[Unmoved]
    singles: list[Trigger]
    obstacles: list[Obstacle]
    together: Together | None = None
    possible: bool | None = True  # None if no way was found, though there may be one
    furthest: Verdict | None = None  # if none was found: with every category and judgement at its far end


def outcome_named(headroom: Headroom, name: str) -> str | None:
    return next((each for each in headroom.explorer.scale.symbols if fold(each) == fold(name)), None)


def reach(headroom: Headroom, target: str) -> Reach:
    explorer, grid = headroom.explorer, headroom.view.scale.grid
    found = Reach(target, explorer.scale.gap(explorer.outcome, target), None, [], [], [], [])
    if grid and target not in grid.names:
        return found._replace(possible=False, obstacles=[NoBand(grid.label)])
    if not found.notches:
        return found
    for scaling in headroom.scalings:
        if trigger := explorer.first_reaching(scaling.lever, target):
            found.sustained.append(scaling.trigger(trigger))
        else:
            found.unmoved.append(scaling.unmoved(target))
    found.sustained.sort(key=lambda each: each.distance)
    for lever in (*headroom.levers.judgements, *headroom.levers.lasting_inputs, *headroom.levers.ratios):
        if (trigger := explorer.first_reaching(lever, target)) and explorer.is_advice(trigger):
            found.singles.append(trigger)
    found.obstacles.extend(KnockOut(step.slot.id) for step in holding_knock_outs(explorer.run))
    found.obstacles.extend(caps(explorer, target, explorer.run.memory.values))
    found = found._replace(gap=gap_to(headroom.view, target))
    return (
        _with_moves(found, Search(headroom.levers, target)) if all(s.kind == "input" for s in found.singles) else found
    )


def _with_moves(found: Reach, search: Search) -> Reach:
    if smallest := search.smallest():
        moves, verdict = smallest
        repeats = len(moves) == 1 and any(each.fact == moves[0].mover.slot.id for each in found.singles)
        return found if repeats else found._replace(together=Together(moves, verdict, search.exhaustive))
    if found.singles or found.sustained:
        return found
    furthest, values = search.furthest()
    obstacles: list[Obstacle] = [each for each in found.obstacles if isinstance(each, KnockOut)]
    obstacles += [*caps(search.explorer, found.target, values), *ends(search), *immovable(search, values)]
    return found._replace(possible=False if search.is_final() else None, furthest=furthest, obstacles=obstacles)
