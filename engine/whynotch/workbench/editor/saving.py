"""Save a draft, and write its paper."""

import codecs
from datetime import date
from pathlib import Path
from typing import Literal

from starlette.responses import JSONResponse, Response

from whynotch.audit.headroom.triggers import Headroom
from whynotch.problems import CaseError
from whynotch.rating import rated
from whynotch.reading.documents import parse_document
from whynotch.report.phrases import phrase
from whynotch.report.render import render
from whynotch.workbench.bench import Bench, Call, download, go_to
from whynotch.workbench.editor.draft import Draft, is_yaml, open_draft, version_of, without_trial
from whynotch.workbench.editor.yaml_patch import patched
from whynotch.writing import write_files, write_new_file

PAPERS = "papers"  # beside the case, so that its next review can name one as `previous`


class _Paper(Draft):
    form: Literal["html", "md", "docx"]
    brief: bool = False


def save(call: Call) -> Response:
    bench, draft = call.bench, call.form(Draft)
    path = bench.folder.path(draft.file)
    if not is_yaml(path):
        raise CaseError(phrase("workbench.save.not-yaml"))
    text = _text(draft)
    _refuse_if_changed(path, draft)
    if text != draft.base:
        write_files({path: _like(path.read_bytes(), text)})
    return JSONResponse(open_draft(path, draft.file, bench.library).model_dump())


def save_copy(call: Call) -> Response:
    """Beside the file, so that the paths in it still lead where they did."""
    folder, draft = call.bench.folder, call.form(Draft)
    copy = folder.free(folder.path(draft.file).with_suffix(".yaml"))
    write_new_file(copy, _text(draft))
    return go_to("case", file=folder.name(copy))


def download_paper(call: Call) -> Response:
    draft = call.form(_Paper)
    path = call.bench.folder.path(draft.file)
    return download(f"{path.stem}.{draft.form}", _paper(call.bench, path, draft))


def save_paper(call: Call) -> Response:
    """Only of the case as it is on disk, so that what is signed can be made again."""
    folder, draft = call.bench.folder, call.form(_Paper)
    path = folder.path(draft.file)
    _refuse_if_changed(path, draft)
    if _text(draft) != draft.base:
        raise CaseError(phrase("workbench.save.first"))
    paper = folder.free(path.parent / PAPERS / f"{path.stem}-{date.today()}.{draft.form}")
    write_new_file(paper, _paper(call.bench, path, draft))
    return go_to("paper", file=folder.name(paper))


def _text(draft: Draft) -> str:
    return patched(draft.base, without_trial(draft.edited()))


def _refuse_if_changed(path: Path, draft: Draft) -> None:
    if version_of(path) != draft.version:
        raise CaseError(phrase("workbench.save.changed"))


def _like(original: bytes, text: str) -> bytes:
    """With the same line endings and byte-order mark."""
    mark = codecs.BOM_UTF8 if original.startswith(codecs.BOM_UTF8) else b""
    return mark + (text.replace("\n", "\r\n") if b"\r\n" in original else text).encode()


def _paper(bench: Bench, path: Path, draft: _Paper) -> str | bytes:
    text = _text(draft)
    is_saved = text == draft.base and version_of(path) == draft.version
    result = rated(path if is_saved else parse_document(text, str(path)), bench.library)
    return render(draft.form, result.view, result.found(Headroom), bench.templates, draft.brief)
