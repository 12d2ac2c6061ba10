"""Put each problem of a draft on its page, beside its field."""

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from whynotch.cases.entries import find_rule
from whynotch.cases.file_schema import key_name
from whynotch.cases.model import KeyPath
from whynotch.cases.periods import read_period
from whynotch.problems import Lack, Place, Problem
from whynotch.reading.numbers import ambiguity
from whynotch.report.markup import spelt_out
from whynotch.rulebook.model import HOLDINGS
from whynotch.workbench.bench import address
from whynotch.workbench.editor.draft import path_at
from whynotch.workbench.editor.edits import TRIAL
from whynotch.workbench.editor.form import CaseForm
from whynotch.workbench.editor.spots import Spot, id_of
from whynotch.workbench.folder import Folder

_PAGES = {
    **dict.fromkeys(("overrides", "waivers"), "overrides"),
    **dict.fromkeys(("narrative", "points_for_review"), "narrative"),
    **dict.fromkeys(("committee", "previous", "peers"), "committee"),
    **{"forward": "forward", "scenarios": "scenarios", TRIAL: "what-if", "years": "figures", "facts": "figures"},
}


class Issue(NamedTuple):
    message: str
    link: str = ""
    id: str = ""  # of its field, or of the nearest block that has one
    within: KeyPath | None = None  # the case whose page it is on
    page: str = ""
    needed: str = ""  # the label of an input that is only lacking
    stray: Spot | None = None  # a key that no field shows, and that can only be removed
    mark: Spot | None = None  # where the case can settle a number that reads two ways


def issue_of(problem: Problem, top: CaseForm, file: Path, folder: Folder, unknown: set[Place]) -> Issue:
    if (path := path_at(problem.place, file)) is None:
        other = Path(problem.place.file)
        link = address("case", file=folder.name(other)) if other.is_relative_to(folder.root) else ""
        return Issue(spelt_out(folder.without_root(str(problem))), link)
    form, own = _innermost(top, path)
    if isinstance(problem, Lack) and len(own) == 2 and own[0] == "years":  # no period has a figure yet
        own = ("years", *(each.key for each in form.latest_first[:1]), own[1])
    page, label, misplaced = _page_and_label(form, own)
    message = _relabelled(problem.message, form, own, label)
    focus = id_of((*form.root.path, *(own[-1:] if own[-1:] == (HOLDINGS,) else own)))
    spot, mark = top.root.at(*_with_values(path)), form.root.at("decimal_mark")
    is_unclear = not mark.is_given and any(map(ambiguity, spot.at("value").text(";").split(";")))
    return Issue(
        spelt_out(folder.without_root(message)),
        form.link(page, focus),
        focus,
        form.root.path,
        page,
        (f"{form.issuer}: {label}" if form.root.path else label) if isinstance(problem, Lack) else "",
        spot if problem.place in unknown or misplaced else None,
        mark if is_unclear else None,
    )


def _relabelled(message: str, form: CaseForm, path: KeyPath, label: str) -> str:
    """A message that opens with its fact's id opens with the label that the page has for it."""
    year = None
    with suppress(ValueError):
        year = read_period(str(path[1])).year if path[2:] else None
    steps = path[2:] if year else path[1:]
    if label and form.layout and steps and (rule := find_rule(form.layout.book, str(steps[0]))):
        own = str(rule.id(year))
        if message.startswith((f"{own}:", f"{own},")):
            return label + message.removeprefix(own)
    return message


def _with_values(path: KeyPath) -> KeyPath:
    """A list may stand in a block, with its source."""
    return tuple(each for step in path for each in (("value", step) if isinstance(step, int) else (step,)))


def _innermost(form: CaseForm, path: KeyPath) -> tuple[CaseForm, KeyPath]:
    """The case that the path ends in, and the rest of the path."""
    if len(path) > 3 and key_name(path[0]) == HOLDINGS and form.layout:
        rule = find_rule(form.layout.book, str(path[2]), HOLDINGS)
        if rule and rule.held:
            return _innermost(form.inside(_with_values(path[:3])), path[3:])
    return form, path


def _page_and_label(form: CaseForm, path: KeyPath) -> tuple[str, str, bool]:
    """And whether it is a fact in the wrong block."""
    first = TRIAL if path[:1] == (TRIAL,) else key_name(path[0]) if path else ""
    page = _PAGES.get(first, "company")
    if form.layout is None or first not in ("facts", "years", HOLDINGS):
        return page, "", False
    book, is_dated = form.layout.book, first == "years" and len(path) > 2
    steps = path if first == HOLDINGS else path[2:] if is_dated else path[1:]
    if not (steps and (rule := find_rule(book, str(steps[0])))):
        return page if page in form.layout.topics else "company", "", False
    inner = find_rule(book, str(steps[2]), rule.name) if rule.kind == "list" and len(steps) > 2 else None
    label = form.named(str(inner.id(None, int(steps[1]) + 1))).label if inner else rule.label
    misplaced = rule.is_input and rule.yearly != is_dated and form.root.at(*path).is_given
    return form.layout.page_of(rule), f"{label}, {spelt_out(str(path[1]))}" if is_dated else label, misplaced
