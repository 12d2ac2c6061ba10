"""The load checks that need the whole rulebook: names, kinds, cycles, sizes and what each symbol can be."""

from collections.abc import Callable, Iterator
from graphlib import CycleError, TopologicalSorter

from whynotch import limits
from whynotch.exact import Value
from whynotch.language.nodes import Node
from whynotch.language.parse import ExpressionError
from whynotch.language.tables import Grid, Lookup
from whynotch.problems import Place, Problem, RulebookError
from whynotch.rulebook.binding import Binder, kind_of
from whynotch.rulebook.lowering import Builder
from whynotch.rulebook.model import HELD_READERS, Branch, Rule, Rulebook

_LONGEST_CHAIN = 120  # the planner follows a chain of rules by recursion


def bind_rules(builder: Builder) -> Iterator[Problem]:
    book, binder = builder.book, Binder(builder)
    for rule in book.rules.values():
        owner = book.rules.get(rule.of_list)
        if rule.of_list and (owner is None or owner.kind != "list"):
            yield Problem(f"each: {rule.of_list} is not a list. Write year or a list's name.", rule.basis.place)
            continue
        rule.yearly = rule.yearly or bool(owner and owner.yearly)
        for at, branch in enumerate(rule.branches):
            try:
                rule.branches[at] = _bound(binder, rule, branch)
            except ExpressionError as error:
                yield Problem(f"In {branch.name.removesuffix('/applies')}, {error}", branch.basis.place)
        try:
            rule.about = rule.about and binder.rule(rule.about, rule.of_list or _owner(book, rule.about)).name
            rule.basis = rule.basis._replace(say=binder.sentence(rule.basis.say, rule.of_list))
            for again in filter(None, (rule.held.rescore, rule.held.baseline) if rule.held else ()):
                again.replace.update({key: binder.rule(by, rule.of_list).name for key, by in again.replace.items()})
        except ExpressionError as error:
            yield Problem(f"In {rule.name}, {error}", rule.basis.place)
        reads = [name for b in rule.branches for name in (*(test for test, _ in b.guards), *b.formula.found("name"))]
        rule.reads = tuple(dict.fromkeys([*filter(None, [rule.applies]), *reads]))


def _owner(book: Rulebook, name: str) -> str:
    return book.rules[name].of_list if name in book.rules else ""


def _bound(binder: Binder, rule: Rule, branch: Branch) -> Branch:
    guards = tuple((binder.test(test, rule.of_list), truth) for test, truth in branch.guards)
    basis = branch.basis._replace(say=binder.sentence(branch.basis.say, rule.of_list))
    return branch._replace(
        guards=guards, formula=binder.expect(branch.formula, kind_of(rule), rule.of_list), basis=basis
    )


def check_names(builder: Builder, names: list[tuple[str, Place]]) -> Iterator[Problem]:
    """Facts named outside any formula: the outcome, the walk, exhibits."""
    book, binder = builder.book, Binder(builder)
    for key, place in names:
        of_list, _, key = key.rpartition(".")
        try:
            binder.rule(key, of_list or _owner(book, key))
        except ExpressionError as error:
            yield Problem(str(error), place)


def order_rules(book: Rulebook) -> Iterator[Problem]:
    awaited = {rule.name: _awaited(rule) for rule in book.rules.values()}
    try:
        order = list(TopologicalSorter(awaited).static_order())
    except CycleError as error:
        cycle = [name for name in reversed(error.args[1]) if "/" not in name] or error.args[1]
        message = f"These rules depend on each other in a cycle: {' reads '.join(cycle)}. Break it."
        raise RulebookError(message, book.rules[cycle[0]].basis.place) from None
    sizes: dict[str, int] = {}
    depths: dict[str, int] = {}
    for rule in map(book.rules.__getitem__, order):
        rule.year_bound = (
            rule.yearly
            or any(book.rules[name].year_bound or book.rules[name].yearly for name in rule.reads)
            or any(n.is_call(*HELD_READERS) or n.value == "year" for b in rule.branches for n in b.formula.walk())
        )
        size = max((_size(branch.formula, sizes.__getitem__) for branch in rule.branches), default=1)
        sizes[rule.name] = size if kind_of(rule) in "nl" else 1
        depths[rule.name] = 1 + max((depths[name] for name in awaited[rule.name]), default=0)
        if size > limits.EXPANDED_OPERANDS or depths[rule.name] > _LONGEST_CHAIN:
            limit = f"{limits.EXPANDED_OPERANDS:,} operands and a chain of {_LONGEST_CHAIN} rules"
            raise RulebookError(f"Written out in full, {rule.name} is past the limit of {limit}.", rule.basis.place)
        yield from _narrow_choices(book, rule)


def _awaited(rule: Rule) -> set[str]:
    """What it reads, but for what it only asks `given` about: that is known before any rule fires."""
    found = {test for branch in rule.branches for test, _ in branch.guards}
    waiting = [branch.formula for branch in rule.branches]
    for kind, value, args, _ in waiting:
        if kind == "name":
            found.add(value)
        elif kind != "call" or value != "given":
            waiting += args
    return found


def _size(node: Node, size_of: Callable[[str], int]) -> int:
    """A bound on how the digits of a result can grow, since repeated squaring would exhaust any machine."""
    if node.kind == "name":
        return size_of(node.value)
    if not node.args:
        return 1
    if node.is_call("band", "lookup", "rank", "given", "known", "computed", "overridden", "len", "size"):
        return 1
    sizes = [_size(arg, size_of) for arg in node.args]
    if node.is_call("npv"):
        return sizes[0] * limits.SERIES_LENGTH + sizes[1]
    return max(sizes) if node.value == "if" else sum(sizes)


def _narrow_choices(book: Rulebook, rule: Rule) -> Iterator[Problem]:
    """What a grid or table can give is a stated range: a supplied or overriding value must keep to it too."""
    reachable: list[Value] = []
    for branch in rule.branches:
        results, lacking = _results(book, branch.formula)
        stray = [each for each in results or () if isinstance(each, str) and each not in (rule.choices or [each])]
        if stray or lacking:
            fault = f"gives {stray[0]}, which is not one of its choices" if stray else f"has no entry for {lacking[0]}"
            yield Problem(f"The table or value of {branch.name} {fault}.", branch.basis.place)
        reachable += [...] if results is None else results
    if rule.branches and not rule.is_input and ... not in reachable:
        if rule.choices and any(branch.mechanism in ("grid", "cap") for branch in rule.branches):
            rule.choices = tuple(choice for choice in rule.choices if choice in reachable)
        elif rule.parent and not rule.sealed:
            rule.choices = tuple(dict.fromkeys(reachable))


def _results(book: Rulebook, formula: Node) -> tuple[list[Value] | None, list[Value]]:
    """Every value that the formula can give, if that is plain; and the keys that its table lacks."""
    if formula.kind == "const":
        return [formula.value], []
    if formula.is_call("band") and isinstance(grid := book.tables[formula.args[1].value], Grid):
        return grid.names, []
    if formula.is_call("lookup") and isinstance(table := book.tables[formula.args[0].value], Lookup):
        level: list[Value] = [table.values]
        for key in formula.args[1:]:
            choices = book.rules[key.value].choices if key.kind == "name" else ()
            if not choices or not all(isinstance(each, dict) for each in level):
                return None, []
            if lacking := [choice for each in level for choice in choices if not each.has(choice)]:
                return None, lacking
            level = [each[choice] for each in level for choice in choices]
        return level, []
    return None, []
