"""Read a case against its rulebook, and gather every problem in it."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from whynotch.cases.alternatives import with_alternatives
from whynotch.cases.as_given import json_copy, key_spelt
from whynotch.cases.entries import Collector
from whynotch.cases.file_schema import CaseFile, validated
from whynotch.cases.files import case_in_record, is_record, open_document
from whynotch.cases.finalize import read_values
from whynotch.cases.keys.committee import read_committee
from whynotch.cases.keys.forward import forecast_years, project, read_forward
from whynotch.cases.keys.holdings import Holder, read_holdings
from whynotch.cases.keys.paths import Reach
from whynotch.cases.keys.references import read_references
from whynotch.cases.keys.strays import excuse_strays
from whynotch.cases.keys.waivers import read_waivers
from whynotch.cases.keys.what_if import scaled_in, with_what_if
from whynotch.cases.keys.years import collect_years, is_forecast, settle_years
from whynotch.cases.model import Case, Problems
from whynotch.cases.review import cut_texts, period_points
from whynotch.problems import CaseError, Problem
from whynotch.reading.documents import Document
from whynotch.reading.words import is_missing, is_nan
from whynotch.rulebook.library import Library
from whynotch.rulebook.model import HOLDINGS

Source = str | PathLike[str] | Mapping[str, Any] | Document


def read_case(
    source: Source,
    library: Library,
    *,
    what_if: Mapping[str, Any] | None = None,
    scale: Mapping[str, Any] | None = None,
    changes: Mapping[str, Any] | None = None,
    allow_outside: bool = False,
) -> Case:
    """`what_if` and `changes` both set facts by id, and `scale` multiplies them. Only `changes` leaves no mark.

    Problems are in `Case.problems`. CaseError is raised only if nothing more can be checked.
    """
    folder: Path | None = Path()
    files: tuple[Path, ...] = ()
    if isinstance(source, Document):
        document, folder = source, Path(source.file).parent
    elif isinstance(source, str | PathLike):
        document, recorded = open_document(Path(source), library)
        folder, files = None if recorded else Path(source).parent, (Path(source).resolve(),)
    elif is_record(source):
        document, folder = case_in_record(source), None
    else:
        document = Document(dict(source) if isinstance(source, Mapping) else source)
    reach = Reach(library, folder, None if allow_outside else folder, files)
    return _read_whole(with_what_if(document, what_if or {}, scale or {}), reach, changes or {}, with_references=True)


def _read_whole(document: Document, reach: Reach, changes: Mapping[str, Any], with_references: bool) -> Case:
    """A case that nothing holds. Only such a one has alternatives, a previous review and peers."""
    case, top = _read(document, reach, changes, Holder())
    if case.held and is_forecast(case):
        project(case, case, tuple(year for year in forecast_years(case) if year <= case.year))
    if with_references:
        read_references(case, top, reach, lambda peer, its_reach: _read_whole(peer, its_reach, {}, False))
    case = with_alternatives(case, top.scenarios, scaled_in(case.what_if))
    period_points(case)
    return case


def _read_held(document: Document, reach: Reach, changes: Mapping[str, Any], holder: Holder) -> Case:
    case, _ = _read(document, reach, changes, holder)
    if scaled_in(case.what_if):
        raise CaseError("This is a scaled what-if. Hold the case itself, and scale its figures from the holder.")
    return case


def _read(document: Document, reach: Reach, changes: Mapping[str, Any], holder: Holder) -> tuple[Case, CaseFile]:
    case, top = _start(document, reach.library)
    data, book = document.data, case.book
    case.average_years = top.average_years or holder.average_years
    collector = Collector(case)
    case.blocks[""] = (key_spelt(data, "facts"),)
    collector.block(top.facts, case.blocks[""])
    if top.years:
        collect_years(case, top.years, (key_spelt(data, "years"),))
    if top.holdings and HOLDINGS in book.rules:
        collector.put(book.rules[HOLDINGS], top.holdings, (key_spelt(data, HOLDINGS),))
    elif top.holdings:
        case.complain(f"{book.manifest.id} takes no holdings. Use a holding company's methodology.", (HOLDINGS,))
    if top.committee and not (case.what_if or (reach.depth and changes)):  # a committee has not seen a what-if
        read_committee(case, top.committee, (key_spelt(data, "committee"),))
    latest = max((entry.year or 0 for entry in case.entries.values()), default=0)
    case.year = top.year.year if top.year else holder.year or latest
    collector.date_supplied()
    if top.overrides:
        collector.overrides(top.overrides, (key_spelt(data, "overrides"),))
    scaled = scaled_in(case.what_if)
    changes = {**{key: raw for key, raw in case.what_if.items() if key not in scaled}, **changes}
    fields = tuple(f"{key}." for key, entry in case.entries.items() if entry.rule.held) if changes else ()
    for key, raw in changes.items():
        if not key.startswith(fields):
            collector.change(key, raw)
    settle_years(case, top.year, holder.year)
    read_values(case, top.decimal_mark)
    _keep_as_given(case, top)
    if top.holdings or HOLDINGS in changes:
        read_holdings(case, reach, changes, _read_held)
    return case, top


def _start(document: Document, library: Library) -> tuple[Case, CaseFile]:
    """The case with its rulebook and all that is not a fact."""
    data = document.data
    if not isinstance(data, dict):
        raise CaseError("This is not a case. Start one with: whynotch new METHODOLOGY", document.place(()))
    problems = Problems()
    top = validated(CaseFile, data, document, (), problems)
    if not top.issuer and (is_missing(issuer := data.get(key_spelt(data, "issuer"))) or is_nan(issuer)):
        problems.append(Problem("issuer is missing. Add the company's name.", document.place(("issuer",))))
    try:
        if not top.methodology:
            raise CaseError(f"methodology is missing. Add one of {', '.join(library.ids())}.")
        book = library.get(top.methodology)
    except CaseError as error:
        place = document.place((key_spelt(data, "methodology"),))
        placed = [p if p.place.file else p._replace(place=place) for p in error.problems]
        raise type(error)([*problems, *placed]) from None
    case = Case(book, document, top.issuer, top.as_of, top.analyst, top.currency, top.units, problems=problems)
    case.what_if = top.what_if or {}
    case.forward = read_forward(case, top.forward) if top.forward else None
    paragraphs = {heading: "\n\n".join(filter(None, texts)) for heading, texts in top.narrative.items()}
    case.narrative = {heading: text for heading, text in paragraphs.items() if text}
    if problems:
        excuse_strays(case, top)
    read_waivers(case, top.waivers)
    return case, top


def _keep_as_given(case: Case, top: CaseFile) -> None:
    """Whatever only the file could tell is written into the copy, so that a record replays the same."""
    document = case.document
    from_file = [*document.doubts, *cut_texts(case)]
    case.as_given = json_copy(document.data, case.decimal_mark, document.place(()))
    if case.decimal_mark == "," and not top.decimal_mark:
        case.as_given["decimal_mark"] = ","
    stated = list(dict.fromkeys(filter(None, [*top.points_for_review, *from_file])))
    if from_file:
        case.as_given[key_spelt(document.data, "points_for_review")] = stated
    case.points_for_review[:0] = stated
