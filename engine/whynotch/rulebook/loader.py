"""Gather a rulebook's files, layer on layer, and build it."""

import hashlib
import json
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from whynotch.problems import Place, Problem, RulebookError, did_you_mean
from whynotch.rulebook import checks
from whynotch.rulebook.definitions import Setting, define_input, define_rule
from whynotch.rulebook.direction import outcome_scale
from whynotch.rulebook.lowering import Builder
from whynotch.rulebook.mechanisms.adjustment import define_adjustment, define_measure
from whynotch.rulebook.mechanisms.effects import Parts
from whynotch.rulebook.mechanisms.entries import define_entries, sums_of
from whynotch.rulebook.model import BUILT_IN, Rule, Rulebook
from whynotch.rulebook.only_with import without_orphans
from whynotch.rulebook.schema import Manifest, RuleFile
from whynotch.rulebook.spec import Spec

_GROUPS = ("tables", "readings", "inputs", "rules", "measures", "adjustments")
_SUMS = "sums"  # the adjustments that sum a list of entries; each can be amended, replaced or omitted by its name


class Sources(NamedTuple):
    """A manifest, with what it inherits filled in, and its files. Files of one layer may not share a name."""

    manifest: Spec
    folder: Path
    layers: list[list[Spec]]
    omitted: list[str]


class _Definition(NamedTuple):
    group: str
    spec: Spec
    setting: Setting


def build(sources: Sources) -> Rulebook:
    book = Rulebook(sources.manifest.parsed(Manifest), sources.folder, content_digest(sources))
    problems: list[Problem] = []

    def attempt(steps: Iterable[Callable[[], object]]) -> None:
        """Each stage reports all its faults; the next would only echo them."""
        for step in steps:
            try:
                step()
            except RulebookError as error:
                problems.extend(error.problems)
        if problems:
            raise RulebookError(problems)

    definitions: dict[str, _Definition] = {}
    names: list[tuple[str, Place]] = []
    for layer in without_orphans(sources.layers, sources.omitted):
        taken: dict[str, Place] = {}
        attempt(partial(_gather, book, file, definitions, taken, names) for file in layer)
    files = [file for layer in sources.layers for file in layer]
    files.sort(key=lambda file: position(Path(file.place.file), book.manifest.order))
    book.sections = {title: book.sections[title] for title in (f.text("section") or book.manifest.title for f in files)}
    book.exhibits.sort(key=lambda each: list(book.sections).index(each[0]))
    for name in sources.omitted:
        if not (definitions.pop(name, None) or book.considerations.pop(name, None)):
            sources.manifest["omit"].fail(f"There is no {name} to omit.{did_you_mean(name, definitions)}")

    def group(*wanted: str) -> list[tuple[str, _Definition]]:
        return [(key.removeprefix("measure "), each) for key, each in definitions.items() if each.group in wanted]

    builder = Builder(book, {name: each.spec for name, each in group("readings")})
    for name, (label, unit) in BUILT_IN.items():
        builder.add(Rule(name, label, unit=unit, is_input=True, sealed=True))
    parts: Parts = {}
    define = {"inputs": define_input, "rules": define_rule}
    attempt(partial(_define_table, builder, name, each.spec) for name, each in group("tables"))
    attempt(partial(define[each.group], builder, name, *each[1:]) for name, each in group("inputs", "rules"))
    attempt(partial(define_measure, builder, name, each.spec, each.setting, parts) for name, each in group("measures"))
    sums = {name: each.spec for name, each in group(_SUMS)}
    attempt(
        partial(define_entries, builder, name, each.spec, each.setting, parts, sums)
        if "entries" in each.spec
        else partial(define_adjustment, builder, name, each.spec, each.setting, parts)
        for name, each in group("adjustments")
    )
    attempt(builder.later)
    for key in ("outcome", "score", "walk"):
        names += (
            [(each.text(), each.place) for each in sources.manifest[key].elements()] if key in sources.manifest else []
        )
    attempt([lambda: problems.extend([*checks.bind_rules(builder), *checks.check_names(builder, names)])])
    attempt([lambda: problems.extend(checks.order_rules(book))])
    for goal in filter(None, (book.manifest.outcome, book.manifest.score)):
        book.rules[goal].required = True
        book.rules[goal].sealed |= goal == book.manifest.outcome
    book.scale = outcome_scale(book, sources.manifest.nearest(("better_score",)).place)
    return book


def position(file: Path, order: list[str]) -> int:
    """Where a manifest's `order` puts a file, by its name or its folder's; last if it does not say."""
    stem = file.with_suffix("").as_posix()
    named = [at for at, key in enumerate(order) if stem.endswith(f"/{key}")]
    return (named or [at for at, key in enumerate(order) if file.parent.name == key] or [len(order)])[0]


def _gather(
    book: Rulebook, spec: Spec, found: dict[str, _Definition], taken: dict[str, Place], names: list[tuple[str, Place]]
) -> None:
    file = spec.parsed(RuleFile)
    setting = Setting(file.section or book.manifest.title, spec["when"].expression() if file.when else None)
    book.sections[setting.section] = file.about or book.sections.get(setting.section, "")
    for group in _GROUPS:
        for name, each in spec.under(group):
            key = f"measure {name}" if group == "measures" else name  # it may share its reported input's name
            if key in taken:
                each.fail(f"{name} is already defined at {taken[key]}. Rename or remove one.")
            taken[key] = each.place
            found[key] = _Definition(group, each, setting)
            if group == "adjustments" and "entries" in each:
                found |= dict.fromkeys(sums_of(name, each).values(), _Definition(_SUMS, each, setting))
    for name, change in spec.under("amend"):
        if name not in found:
            change.fail(f"There is no {name} to amend.{did_you_mean(name, found)}")
        if "cite" not in change:
            change.fail(f"The amendment to {name} has no citation. Add cite: the old one no longer describes it.")
        found[name] = found[name]._replace(spec=found[name].spec.amended(change))
    book.considerations |= file.considerations
    for at, exhibit in enumerate(file.exhibits):
        book.exhibits = [each for each in book.exhibits if each[1].title != exhibit.title]
        book.exhibits.append((setting.section, exhibit))
        owner = "" if exhibit.each == "year" else exhibit.each
        names += [(f"{owner}.{fact}", spec["exhibits"][at].place) for fact in exhibit.facts]


def _define_table(builder: Builder, name: str, spec: Spec) -> None:
    spec.allow(("label", "cite", "scale", "meanings", "values", "bands"))
    cited = {"document": spec["cite"].document} if "cite" in spec else {}
    builder.add_table(name, {**spec.mapping(), "label": spec.text("label") or name.replace("_", " "), **cited}, spec)


def content_digest(sources: Sources) -> str:
    """Of the content, so that comments, layout, line endings and the folder's place do not count."""
    content = [sources.manifest.data, sources.omitted, [[f.document, f.data] for fs in sources.layers for f in fs]]
    return "sha256:" + hashlib.sha256(json.dumps(content, ensure_ascii=True).encode()).hexdigest()
