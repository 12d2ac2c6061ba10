"""A form's statements, the figures made of their lines, and the checks on them, as its mapping file gives them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from whynotch.language.functions import FUNCTIONS
from whynotch.language.nodes import Node
from whynotch.problems import CaseError, Place, RulebookError, did_you_mean
from whynotch.reading.documents import read_document
from whynotch.reading.folders import files_under
from whynotch.rulebook.binding import PLACEHOLDER
from whynotch.rulebook.library import shipped_folder
from whynotch.rulebook.spec import Spec

MAPPING = "ferc-form-1.yaml"
IDENTITY = ("form", "period", "year", "company", "issuer", "dates", "resubmission")


class Term(NamedTuple):
    tag: str
    sign: int


class Line(NamedTuple):
    label: str
    schedule: str
    total: str = ""  # the tag of the total that it goes into
    described_by: str = ""  # for a line of free-text rows, the tag of their descriptions


class Fed(NamedTuple):
    """A fact of a methodology, and the figure that feeds it."""

    figure: str
    place: Place


class Use(NamedTuple):
    facts: dict[str, Fed]
    notes: list[str]


class Check(NamedTuple):
    about: list[str]  # the figures that it casts doubt on
    when: Node
    say: str


class RowCheck(NamedTuple):
    """Free-text rows of these lines are listed, if their descriptions have one of `words` and none of `unless`."""

    about: list[str]
    lines: list[str]
    words: list[str]
    unless: list[str]
    say: str


@dataclass
class FormMapping:
    form: str
    form_type: str
    annual: str
    currency: str
    identity: dict[str, list[str]]  # the tags for each of IDENTITY
    notes: list[str]
    lines: dict[str, Line]
    statements: dict[str, list[Term]]  # by the tag of the total
    figures: dict[str, list[Term]]
    uses: dict[str, Use]  # by methodology
    checks: list[Check]
    row_checks: list[RowCheck]

    def tags(self) -> set[str]:
        described = (line.described_by for line in self.lines.values())
        return {*self.lines, *described, *(tag for tags in self.identity.values() for tag in tags)}


def find_mapping(folders: Iterable[Path]) -> FormMapping:
    """A firm's own, if one of its folders has one."""
    roots = (*folders, shipped_folder("rules"))
    try:
        return _load(Spec.of(read_document(next(path for root in roots for path in files_under(root, MAPPING)))))
    except CaseError as error:
        raise RulebookError(error.problems) from None


def _load(spec: Spec) -> FormMapping:
    tables = ("identity", "notes", "schedules", "figures", "methodologies", "checks", "rows")
    spec.allow(("format", "form", "form_type", "annual", "currency", *tables))
    if spec["format"].text() != "1":
        spec["format"].fail("This release reads mappings of format 1 only.")
    lines, statements = _schedules(spec["schedules"])
    figures: dict[str, list[Term]] = {}
    for name, each in spec["figures"].items():
        figures[name] = [term for one in each.elements() for term in _terms(one, lines, figures)]
    uses = {name: _use(each, figures) for name, each in spec["methodologies"].items()}
    return FormMapping(
        form=spec["form"].text(),
        form_type=spec["form_type"].text(),
        annual=spec["annual"].text(),
        currency=spec["currency"].text(),
        identity={key: spec["identity"].texts(key) for key in IDENTITY},
        notes=spec.texts("notes"),
        lines=lines,
        statements=statements,
        figures=figures,
        uses=uses,
        checks=[_check(each, figures) for _, each in spec.under("checks")],
        row_checks=[_row_check(each, lines, figures) for _, each in spec.under("rows")],
    )


def _schedules(spec: Spec) -> tuple[dict[str, Line], dict[str, list[Term]]]:
    lines: dict[str, Line] = {}
    statements: dict[str, list[Term]] = {}

    def add(block: Spec, schedule: str, total: str) -> list[Term]:
        terms = []
        for key, each in block.items():
            terms.append(term := _term(key))
            nested = isinstance(each.data, dict)
            if nested:
                each.allow(("label", "lines", "rows"))
            label, rows = (each["label"].text(), each.text("rows")) if nested else (each.text(), "")
            lines.setdefault(term.tag, Line(label, schedule, total, rows))
            if nested and "lines" in each:
                if term.tag in statements or lines[term.tag].total != total:
                    each.fail(f"{term.tag} stands earlier too. List its lines where it first stands.")
                statements[term.tag] = add(each["lines"], schedule, term.tag)
        return terms

    for schedule, block in spec.items():
        add(block, schedule, "")
    return lines, statements


def _term(text: str) -> Term:
    return Term(text.removeprefix("less "), -1 if text.startswith("less ") else 1)


def _terms(spec: Spec, lines: dict[str, Line], figures: dict[str, list[Term]]) -> list[Term]:
    """A line, or the lines of a figure that stands above."""
    term = _term(spec.text())
    _require(spec, [term.tag], [*lines, *figures], "a line of the schedules or an earlier figure")
    return [Term(each.tag, each.sign * term.sign) for each in figures.get(term.tag, [Term(term.tag, 1)])]


def _use(spec: Spec, figures: dict[str, list[Term]]) -> Use:
    spec.allow(("facts", "notes"))
    for _, each in spec["facts"].items():
        _require(each, [each.text()], list(figures), "a figure")
    return Use({fact: Fed(each.text(), each.place) for fact, each in spec["facts"].items()}, spec.texts("notes"))


def _check(spec: Spec, figures: dict[str, list[Term]]) -> Check:
    def bound(node: Node) -> Node:
        return Node("fact", node.value) if node.kind == "name" else node.mapped(bound)

    spec.allow(("about", "when", "say"))
    check = Check(spec.texts("about"), bound(spec["when"].expression()), spec["say"].text())
    _require(spec["when"], [node.value for node in check.when.walk() if node.kind == "call"], list(FUNCTIONS), "known")
    _require(spec, [*check.about, *check.when.found("fact")], list(figures), "a figure")
    _require(spec["say"], PLACEHOLDER.findall(check.say), ["year", *check.when.found("fact")], "read by this check")
    return check


def _row_check(spec: Spec, lines: dict[str, Line], figures: dict[str, list[Term]]) -> RowCheck:
    spec.allow(RowCheck._fields)
    about, tags, words, unless = (spec.texts(key) for key in ("about", "lines", "words", "unless"))
    _require(spec, about, list(figures), "a figure")
    _require(spec, tags, [tag for tag, line in lines.items() if line.described_by], "a line with rows")
    _require(spec["say"], PLACEHOLDER.findall(spec["say"].text()), ["year", "rows"], "year or rows")
    return RowCheck(about, tags, words, unless, spec["say"].text())


def _require(spec: Spec, names: Iterable[str], known: Sequence[str], what: str) -> None:
    for name in names:
        if name not in known:
            spec.fail(f"{name} is not {what}.{did_you_mean(name, known)}")
