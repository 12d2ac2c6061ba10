"""What could move the outcome, and the assumptions that matter most."""

from collections.abc import Iterator

from whynotch.audit.headroom.explorer import Trigger
from whynotch.audit.headroom.triggers import Assumption, Gap, Headroom, current_text, subject_of, threshold_text
from whynotch.exact import Number, Q, is_number
from whynotch.language.display import show
from whynotch.record.view import View
from whynotch.report.blocks import Block, Paragraph, Row, Section, Table
from whynotch.report.markup import strong, tagged
from whynotch.report.words import counted, listed, lower, points, upper

_GROUPS = {"ratio": "Measures", "judgement": "Judgements", "input": "Figures"}
_MOST_NAMED = 2
_WAYS = ("upgrade", "downgrade")
_TINY = Q(1, 10**12)  # stands in for a figure of zero, from which any move is a long one


def sensitivity(view: View, headroom: Headroom) -> Section:
    return Section("sensitivity", "What could change the outcome", list(_blocks(view, headroom)))


def nearness(view: View, headroom: Headroom) -> str:
    """How close the next notch is."""
    if headroom.up or headroom.down:
        sides = [_distance(gap, way) for gap, way in ((headroom.up, "up"), (headroom.down, "down")) if gap]
        return f"The score is {', and '.join(sides)}."
    moving = (each for each in headroom.assumptions if each.notches)
    nearest = sorted(moving, key=lambda each: bool(view.fact(each.fact)["part"]))[:1]
    return "".join(
        f"The outcome comes from notching, not from a score. With {lower(subject_of(view, each))} at "
        f"{_example(view, each)} instead of {_now(view, each)}, it would be {each.outcome}."
        for each in nearest
    )


def _distance(gap: Gap, way: str) -> str:
    if not gap.points:
        return f"exactly on the edge with {gap.outcome}, one notch {way}"
    return f"{points(gap.points)} {'point' if gap.points == 1 else 'points'} from {gap.outcome}, one notch {way}"


def _blocks(view: View, headroom: Headroom) -> Iterator[Block]:
    if not view.top["outcome"]:
        return
    yield from (Paragraph(_way_out(view, headroom, way)) for way in _WAYS)
    if tied := listed(lower(view.label(key)) for key in headroom.bound):
        yield Paragraph(
            f"Some other values of {tied} cannot be tested alone, because the case would then need another input to "
            "be added or changed. Those may move the outcome too."
        )
    if headroom.triggers:
        heads = ["Changed alone", "Now", "Would raise it", "Would lower it"]
        listing = _worth_listing(view, headroom)
        yield Table("Triggers", heads, "lrrr", list(_rows(view, headroom, listing)), _left_out(view, headroom, listing))
    if headroom.assumptions:
        yield _assumptions(view, headroom.assumptions)


def _way_out(view: View, headroom: Headroom, way: str) -> str:
    """The nearest ratio and the nearest figure, each by the share of itself that it has to move."""
    lead, verb = (strong("Up."), "raise") if way == "upgrade" else (strong("Down."), "lower")
    found = [trigger for trigger in headroom.triggers if trigger.direction == way]
    if not found:
        tested = " that can be tested" * bool(headroom.bound)
        return f"{lead} No single change to a figure or a judgement{tested} would {verb} the outcome."
    said, own = [lead], _own(view, found)
    figures = "the underlying figures" if len(own) == len(found) else "the holder's own figures"
    for kind, opening in (("ratio", "The nearest measure is"), ("input", f"Of {figures}, the nearest is")):
        if near := _nearest(view, own, kind):
            where = f"{'at ' * near.inclusive}{threshold_text(view, near)}, against {_now(view, near)} now,"
            said.append(f"{opening} {lower(subject_of(view, near))}: {where} it would give {near.outcome}.")
    if judgements := [trigger.fact for trigger in found if trigger.kind == "judgement"]:
        names = listed((lower(view.label(key)) for key in judgements), word="or")
        which = names if len(judgements) <= _MOST_NAMED else f"any one of {counted(len(judgements), 'judgement')}"
        said.append(f"A different view of {which} could {verb} the outcome.")
    return " ".join(said)


def _own(view: View, triggers: list[Trigger]) -> list[Trigger]:
    """Without those of held companies, unless there are no others."""
    return [trigger for trigger in triggers if not view.fact(trigger.fact)["part"]] or triggers


def _stretch(view: View, trigger: Trigger) -> Number | None:
    """The share of itself by which a number has to move."""
    now = view.value(trigger.fact)
    now = now[trigger.position - 1] if trigger.position else now
    if not (is_number(now) and is_number(trigger.threshold)):
        return None
    return abs(trigger.threshold / (now or _TINY) - 1)


def _nearest(view: View, triggers: list[Trigger], kind: str) -> Trigger | None:
    moves = [(move, each) for each in triggers if each.kind == kind and (move := _stretch(view, each)) is not None]
    return min(moves, key=lambda pair: pair[0])[1] if moves else None


def _worth_listing(view: View, headroom: Headroom) -> list[Trigger]:
    """A figure in its latest year, a series at its nearest value, and whatever the paragraphs above name."""

    def order(trigger: Trigger) -> tuple[int, Number]:
        return -view.fact(trigger.fact).get("year", 0), trigger.position and (_stretch(view, trigger) or 0)

    chosen: dict[str, Trigger] = {}
    for trigger in sorted(headroom.triggers, key=order):
        chosen.setdefault(trigger.fact.partition("@")[0], trigger)
    named = (_nearest(view, _own(view, [t for t in headroom.triggers if t.direction == way]), "input") for way in _WAYS)
    kept = {(trigger.fact, trigger.position) for trigger in (*chosen.values(), *named) if trigger}
    return [trigger for trigger in headroom.triggers if (trigger.fact, trigger.position) in kept]


def _rows(view: View, headroom: Headroom, listing: list[Trigger]) -> Iterator[Row]:
    for kind, title in _GROUPS.items():
        levers: dict[tuple[str, int], dict[str, Trigger]] = {}
        for trigger in listing:
            if trigger.kind == kind:
                levers.setdefault((trigger.fact, trigger.position), {})[trigger.direction] = trigger
        yield from [Row([title], "group")] if levers else ()
        for ways in levers.values():
            either = next(iter(ways.values()))
            none = "not all tested" if either.fact in headroom.bound else "–"
            cells = [f"{threshold_text(view, t)} → {t.outcome}" if t else none for t in map(ways.get, _WAYS)]
            now = max((_now(view, each) for each in ways.values()), key=len)
            yield Row([subject_of(view, either), now, *cells])


def _left_out(view: View, headroom: Headroom, listing: list[Trigger]) -> str:
    moved = {key.partition("@")[0] for key in (*(trigger.fact for trigger in headroom.triggers), *headroom.bound)}
    still = [
        lower(view.label(key, dated=False)) for key, _, _ in headroom.unmoved if key.partition("@")[0] not in moved
    ]
    said = [
        "Each row holds all else equal, and gives the value at which the outcome first changes; further on it may "
        "change again. A dash means that no value moves the outcome that way."
    ]
    if still:
        said.append(f"No value of {listed(still, 8, 'or')} moves it alone.")
    if aside := [lower(view.label(key)) for key in headroom.set_aside]:
        said.append(f"The grid does not score {listed(aside, word='or')} in this case, so see the figures behind.")
    if len(listing) < len(headroom.triggers):
        said.append("Not every year or value of a figure is listed; “whynotch headroom” lists them all.")
    if any(view.fact(trigger.fact)["part"] for trigger in headroom.triggers):
        said.append(
            "A change at a held company leaves the holder's own inputs as they are, its view of that company among "
            "them, so it can seem to work the wrong way round."
        )
    return " ".join(said)


def _assumptions(view: View, assumptions: list[Assumption]) -> Table:
    scored = any(each.points is not None for each in assumptions)
    rows = [
        Row([subject_of(view, a), _now(view, a), _example(view, a), *([_shift(a)] * scored), a.outcome])
        for a in assumptions
    ]
    heads = ["Assumption", "Now", "If instead", *["Score"] * scored, "Outcome"]
    several = len(rows) > 1
    title = (
        f"the {counted(len(rows), 'assumption')} that matter most" if several else "the assumption that matters most"
    )
    note = (
        "Ranked by the effect of moving a judgement by one step, or a figure by a fifth; then by the nearest trigger."
    )
    return Table(upper(title), heads, "l" + "r" * (len(heads) - 1), rows, note)


def _shift(assumption: Assumption) -> str:
    moved = assumption.points
    return f"{points(abs(moved))} {'weaker' if moved > 0 else 'stronger'}" if moved else "no change"


def _now(view: View, moved: Trigger | Assumption) -> str:
    """With the decimals to tell it both from its own edges and from the value that it would move to."""
    if moved.position:  # one value of a series is not the value of the fact, so it is not marked as such
        return current_text(view, moved)
    return tagged(view, moved.fact, max(view.show(moved.fact), current_text(view, moved), key=len))


def _example(view: View, assumption: Assumption) -> str:
    return show(assumption.example, view.unit(assumption.fact))
