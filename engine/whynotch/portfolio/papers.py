"""An issuer's rationale and record, and what they add to its row of results."""

from pathlib import Path

from whynotch.audit.headroom.sustained import Sustained
from whynotch.audit.headroom.triggers import Headroom
from whynotch.chaining.stages import Staged
from whynotch.portfolio.results import ISSUERS, IssuerResult
from whynotch.record.rated import Rated
from whynotch.report.forms.house import house_style
from whynotch.report.markup import plain
from whynotch.report.render import in_html
from whynotch.report.review import points_for_review
from whynotch.report.triggers.sentences import trigger_in_words


def with_paper(result: IssuerResult, rated: Rated, paper: Path, templates: Path | None) -> Staged[IssuerResult]:
    rationale, record = f"{paper.name}.html", f"{paper.name}.json"
    headroom = rated.found(Headroom)
    yield
    page = yield from in_html(rated.view, headroom, templates)
    yield
    trigger = headroom.foremost("downgrade")
    with house_style(templates):
        said = plain(trigger_in_words(rated.view, trigger)) if trigger else ""
    result = result._replace(
        nearest_trigger=said,
        distance=float(trigger.distance) if isinstance(trigger, Sustained) else None,
        review=tuple((point.kind, point.text) for point in points_for_review(rated.view, headroom)),
        rationale=f"{ISSUERS}/{rationale}",
        record=f"{ISSUERS}/{record}",
    )
    yield
    for name, content in {rationale: page, record: rated.written.to_json().encode()}.items():
        paper.with_name(name).write_bytes(content)
    return result
