"""Notes on a scorecard's grids: a value exactly on an edge, and an average that another method would band apart."""

from whynotch.exact import ONE
from whynotch.language.nodes import Node, call, const, name, op
from whynotch.rulebook.lowering import BASIS_KEYS, Builder, Lowering
from whynotch.rulebook.model import Rule
from whynotch.rulebook.spec import Spec

_TITLES = {
    "on_edge": "is on the edge between two inner bands",
    "yearly_mean": "would be banded differently as a mean of yearly ratios",
}


def add_grid_notes(builder: Builder, category: Rule, label: str, notes: Spec) -> None:
    notes.allow(tuple(_TITLES))
    grids = [branch for branch in category.branches if branch.mechanism == "grid"]
    for kind, spec in notes.items():
        spec.allow(BASIS_KEYS)
        tests = [(grid, test) for grid in grids if (test := _test(builder, kind, grid.formula))]
        if not tests:
            continue
        basis = builder.basis(spec, category.basis)
        basis = basis._replace(say=basis.say.replace("{label}", label))
        when = [call("computed", name(category.name))]
        if kind == "yearly_mean":
            when += [op(">", call("years_averaged"), const(ONE)), call("computed", tests[0][0].formula.args[0])]
        step = f"{category.name}/{kind.replace('_', '-')}"
        note = Lowering.start(builder, category).beside(step, f"{label} {_TITLES[kind]}", "note", basis)
        here = Lowering.start(builder, note, op("and", *when))
        for grid, test in tests:
            here.given(*grid.guards).branch("check", test)


def _test(builder: Builder, kind: str, band: Node) -> Node | None:
    of, table = band.args
    measure = builder.book.rules.get(of.value) if of.kind == "name" else None
    if kind == "on_edge":  # bands of whole numbers share no edge
        return None if measure is not None and measure.unit.kind == "count" else call("on_edge", of, table)
    if measure is None or not measure.trend or builder.book.manifest.average_years == 1:
        return None
    return op("!=", call("band", call("mean", call("years", of)), table), band)
