"""Start a case: from a methodology, an example, or files that are dropped. No file is ever replaced."""

import filecmp
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel
from starlette.responses import Response

from whynotch.blank.inputs import Blank
from whynotch.blank.text import blank_yaml
from whynotch.cases.files import open_document
from whynotch.filings.merge import import_filings
from whynotch.papers.opening import FORMS, NotAPaperError, open_paper
from whynotch.problems import CaseError, Place
from whynotch.reading.documents import read_document
from whynotch.reading.folders import files_under
from whynotch.report.phrases import phrase
from whynotch.rulebook.library import Library, shipped_folder
from whynotch.workbench.bench import Bench, Call, go_to
from whynotch.workbench.editor.spots import Spot
from whynotch.workbench.folder import Folder, stem_for
from whynotch.workbench.listing import CASE_ENDINGS
from whynotch.workbench.uploads import dropped
from whynotch.writing import sign_off_file, write_new_file

_FILING_ENDINGS = (".xbrl", ".xml")


class Example(NamedTuple):
    name: str
    issuer: str
    methodology: str


class _New(BaseModel):
    issuer: str
    methodology: str


class _Chosen(BaseModel):
    example: str


def new(call: Call) -> Response:
    sent = call.form(_New)
    return _started(call.bench, sent.issuer, Blank(call.bench.library, sent.methodology, data={"issuer": sent.issuer}))


def examples(library: Library) -> list[Example]:
    """Of a folder of examples, the case that refers to the others."""
    root, found = shipped_folder("examples"), []
    for path in files_under(root, "*.yaml"):
        case = Spot((), read_document(path).data)
        if path.parent == root or case.at("peers").is_given:
            title = library.about(case.at("methodology").text()).title
            found.append(Example(path.relative_to(root).as_posix(), case.at("issuer").text(), title))
    return found


def example(call: Call) -> Response:
    folder, root, name = call.bench.folder, shipped_folder("examples"), call.form(_Chosen).example
    if name not in (each.name for each in examples(call.bench.library)):
        raise CaseError(phrase("workbench.refused.unreadable"))
    if (path := root / name).parent == root:
        return go_to("case", file=folder.name(_copied(folder, path, folder.root)))
    home = folder.free(folder.root / path.parent.name)
    for each in files_under(path.parent, "*.*"):
        write_new_file(home / each.name, each.read_bytes())
    return go_to("case", file=folder.name(home / path.name))


def drop(call: Call) -> Response:
    """Filings become one case. Cases and papers are copied in, each with its sign-offs."""
    bench = call.bench
    with dropped(call) as paths:
        filings = [path for path in paths if path.suffix.lower() in _FILING_ENDINGS]
        others = [path for path in paths if path not in (*filings, *map(sign_off_file, paths))]
        pages = [_page_for(path, bench.library) for path in others]
        imported = import_filings(filings, call.query.get("methodology", ""), bench.mappings) if filings else None
        home = _home_for(bench.folder, others) if "case" in pages else bench.folder.root
        copies = [_copied(bench.folder, path, home) for path in others]
    if imported:
        return _started(bench, imported.issuer, imported.blank)
    return go_to(pages[0], file=bench.folder.name(copies[0])) if len(copies) == 1 else go_to("./")


def _page_for(path: Path, library: Library) -> str:
    """Raises CaseError unless it is a paper or a case, which need not be complete."""
    ending = path.suffix.lower()
    if ending in FORMS:
        try:
            open_paper(path)
            return "paper"
        except NotAPaperError:
            if ending not in CASE_ENDINGS:
                raise
    data = open_document(path, library)[0].data if ending in CASE_ENDINGS else None
    if not any(Spot((), data).at(key).is_given for key in ("issuer", "methodology")):
        raise CaseError(phrase("workbench.home.not-for-here"), Place(str(path)))
    return "case"


def _home_for(folder: Folder, paths: list[Path]) -> Path:
    """A case may name a file that came with it, so if one cannot keep its name, they get a folder of their own."""
    taken = (path for path in paths if (there := folder.path(path.name)).exists() and not _is_same(path, there))
    return folder.free(folder.root / stem_for(paths[0].stem)) if len(paths) > 1 and any(taken) else folder.root


def _is_same(own: Path, there: Path) -> bool:
    return there.is_file() and filecmp.cmp(own, there, shallow=False)


def _copied(folder: Folder, source: Path, home: Path) -> Path:
    """A file that is there already, to the byte, is not copied again."""
    wanted, sign_offs = folder.path(folder.name(home / source.name)), sign_off_file(source)
    pairs = [(source, wanted), *([(sign_offs, sign_off_file(wanted))] if sign_offs.exists() else [])]
    if all(_is_same(own, there) for own, there in pairs):
        return wanted
    path = folder.free(wanted)
    for (own, _), there in zip(pairs, (path, sign_off_file(path)), strict=False):
        write_new_file(there, own.read_bytes())
    return path


def _started(bench: Bench, issuer: str, blank: Blank) -> Response:
    path = bench.folder.free(bench.folder.root / f"{stem_for(issuer)}.yaml")
    write_new_file(path, blank_yaml(blank))
    return go_to("case", file=bench.folder.name(path))
