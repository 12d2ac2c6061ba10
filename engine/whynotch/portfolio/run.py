"""From a table or a folder of cases to a folder of results."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from itertools import islice, repeat
from pathlib import Path

from whynotch.cases.tables.columns import Layout
from whynotch.cases.tables.issuer_table import TableOptions, read_issuers
from whynotch.portfolio.folder import file_names, staged
from whynotch.portfolio.issuer import Subject
from whynotch.portfolio.job import Job
from whynotch.portfolio.overview import Overview
from whynotch.portfolio.results import INDEX, ISSUERS, RESULTS_CSV, RESULTS_XLSX, result_columns, result_tables
from whynotch.portfolio.settings import Settings, libraries
from whynotch.portfolio.workers import in_order
from whynotch.problems import CaseError, Place, Problem
from whynotch.reading.folders import is_hidden
from whynotch.reading.tables import TABLE_ENDINGS
from whynotch.reading.text import unreadable
from whynotch.report.forms.house import house_style
from whynotch.report.forms.templating import fill

_CASE_ENDINGS = {".yaml", ".yml", ".json", *TABLE_ENDINGS} - {".txt"}
# Issuers in a chunk, and the fewest that repay starting a process. A file may hold a case of any size.
_PACE = {"files": (50, 300), "table": (500, 3_000)}
_PACE_WITH_RATIONALES = {"files": (4, 12), "table": (24, 24)}


def run_portfolio(
    source: Path,
    folder: Path,
    settings: Settings,
    options: TableOptions,
    jobs: int,
    progress: Callable[[int, int], None],
) -> Overview:
    """`progress` is told how many issuers are done, and how many there are."""
    if source.resolve() in [(folder / name).resolve() for name in ("", RESULTS_CSV, RESULTS_XLSX, INDEX, ISSUERS)]:
        raise CaseError(f"The results would land on {source}, which is being read. Choose another folder.")
    known = libraries(settings)
    layout: Layout | None = None
    subjects: Sequence[Subject]
    if source.is_dir():
        subjects, skipped = _case_files(source, folder)
    elif source.suffix.lower() in (".yaml", ".yml", ".json"):
        raise CaseError("This is one case. Rate it with whynotch rate, or name its folder.", Place(str(source)))
    else:
        layout, subjects, skipped = read_issuers(source, known, options)
    size, worthwhile = (_PACE_WITH_RATIONALES if settings.rationales else _PACE)["table" if layout else "files"]
    compared = known[1].get(settings.compare).name if settings.compare else None
    overview = Overview(source.resolve().name, skipped, compared, settings.rationales, settings.stress)
    columns = result_columns(bool(compared), bool(settings.stress))
    extra = layout.extra_headings if layout else []
    with staged(folder) as draft:
        jobs = min(jobs, len(subjects) // worthwhile) or 1
        results = in_order(Job(settings, layout, draft), _chunks(subjects, size, jobs, settings.rationales), jobs)
        with closing(results), result_tables(draft, columns, extra, len(subjects)) as add:
            for done, result in enumerate(results, 1):
                add(result)
                overview.add(result)
                progress(done, len(subjects))
        if compared and not (overview.counts["compared"] or overview.counts["changed"]):
            advice = "Name another edition of their methodology, or a rulebook that extends it."
            overview.skipped.append(Problem(f"No issuer's own rulebook is replaced by {compared}. {advice}"))
        for unmet in (each for each in settings.stress if overview.rated and not overview.stressed[each.fact]):
            raise CaseError(f"Cannot scale {unmet.fact[:100]}: no issuer gives it. Name a figure that the cases give.")
        with house_style(settings.templates) as house:
            index = fill("portfolio/index.html.j2", "text", house, run=overview)
        (draft / INDEX).write_bytes(index.encode(errors="replace"))
    return overview


def _case_files(source: Path, output: Path) -> tuple[list[Path], list[Problem]]:
    """Subfolders are not entered, so they can keep the cases that others hold."""
    try:
        paths = sorted(path for path in source.iterdir() if not is_hidden(path.name))
    except OSError as error:
        raise unreadable(source, error) from None
    cases = [path for path in paths if path.suffix.lower() in _CASE_ENDINGS and not path.is_dir()]
    if not cases:
        raise CaseError("There is no YAML, JSON, xlsx or CSV case directly in this folder.", Place(str(source)))
    rest = sorted(path for path in set(paths).difference(cases) if path.resolve() != output.resolve())
    return cases, [Problem("Skipped: it is not a case file.", Place(str(path))) for path in rest]


def _chunks(subjects: Sequence[Subject], size: int, jobs: int, named: bool) -> Iterator[list[tuple[Subject, str]]]:
    """The last ones are smaller, so that the jobs end together."""
    names = file_names(each.stem if isinstance(each, Path) else each.name for each in subjects) if named else repeat("")
    pairs, left = zip(subjects, names, strict=False), len(subjects)
    while chunk := list(islice(pairs, min(size, left // (3 * jobs) + 1))):
        left -= len(chunk)
        yield chunk
