"""Scope and the committee's checklist, limitations, the meaning of the symbols, and the record's digest."""

from whynotch.record.schema import Part, ScopeTest
from whynotch.record.view import View
from whynotch.report.blocks import Block, Items, Paragraph, Row, Section, Table
from whynotch.report.phrases import by_outline_and_style, phrase
from whynotch.report.prose.remarks import interpretations
from whynotch.report.prose.words import joined, listed, quoted, upper
from whynotch.report.sections.exhibits import wanted

_TERMS = ("notch", "band", "exception", "default", "typical", "interpretation", "supplied", "override", "no-meaning")


@by_outline_and_style
def considerations(view: View) -> Section:
    blocks: list[Block] = []
    for part in view.parts.values():
        if rows := [Row([test["label"], _finding(test), test["cite"]]) for test in part["scope"]]:
            blocks.append(Table(_of(part, phrase("closing.scope")), _heads("test", "finding", "cited"), "lll", rows))
        if rows := _checklist(part, bool(view.record["what_if"])):
            heads = _heads("consideration", "question", "answer")
            blocks.append(Table(_of(part, phrase("closing.checklist")), heads, "lll", rows))
    if rows := [Row([upper(subject), reason]) for subject, reason in interpretations(view)]:
        blocks.append(Table(phrase("closing.interpretations"), _heads("bears-on", "reading"), "ll", rows))
    return Section("considerations", phrase("closing.considerations"), blocks, annex=True)


@by_outline_and_style
def limitations(view: View) -> Section:
    found = [text for part in view.parts.values() for text in part["rulebook"]["limitations"]]
    items = Items(list(dict.fromkeys([*found, phrase("closing.independent")])))
    return Section("limitations", phrase("closing.limitations"), [items], annex=True)


@by_outline_and_style
def symbols(view: View) -> Section:
    meanings = {name: text for table in view.tables.values() for name, text in table.data.get("meanings", {}).items()}
    terms = [Row([phrase(f"closing.terms.{term}.name"), phrase(f"closing.terms.{term}.meaning")]) for term in _TERMS]
    scale = Table(phrase("closing.scale"), _heads("symbol", "meaning"), "ll", [Row(each) for each in meanings.items()])
    tables = (scale, Table(phrase("closing.terms-used"), _heads("term", "meaning"), "ll", terms))
    return Section("symbols", phrase("closing.symbols"), [table for table in tables if table.rows], annex=True)


def provenance(view: View, brief: bool) -> Section:
    """It closes the committee's pages, so that it is there with or without the annex."""
    books = (part["rulebook"] for part in view.parts.values())
    digests = {phrase("closing.of-record"): view.record["digest"]}
    digests |= {phrase("closing.of-rulebook", rulebook=f"{b['id']}-{b['edition']}"): b["digest"] for b in books}
    said = [
        phrase("closing.no-rating" if view.top["outcome"] else "closing.no-rating-unscored"),
        phrase("closing.from-record"),
        phrase("closing.run-again") if view.top["outcome"] else "",
        phrase("closing.brief") if brief else "",
    ]
    table = Table("", _heads("of", "digest"), "ll", [Row(each) for each in digests.items()])
    return Section("record", phrase("closing.record"), [Paragraph(joined(said), "note"), table])


def sign_off(view: View) -> Section:
    rows = [
        Row([phrase("closing.analyst"), view.record["analyst"] or "", "", ""]),
        Row([phrase("closing.reviewer"), "", "", ""]),
    ]
    return Section(
        "sign-off", phrase("closing.sign-off"), [Table("", _heads("role", "name", "signature", "date"), "llll", rows)]
    )


def _heads(*names: str) -> list[str]:
    return [phrase(f"closing.heads.{name}") for name in names]


def _of(part: Part, title: str) -> str:
    return f"{title}: {part['issuer']}" if part["prefix"] else title


def _finding(test: ScopeTest) -> str:
    if test["status"] == "waived":
        return phrase("closing.waived", reason=quoted(test["reason"]))
    if test["status"] == "passed":
        return phrase("closing.passed")
    return phrase("closing.needs" if test["needs"] else "closing.not-checked", needs=listed(map(wanted, test["needs"])))


def _checklist(part: Part, what_if: bool) -> list[Row]:
    """A held company's questions are for its own committee, so only those that were answered are shown."""
    blank = phrase("closing.not-in-what-if" if what_if else "closing.not-answered")
    return [
        Row([each["label"], f"{each['ask']} ({each['cite']})", each["answer"] or blank])
        for each in part["considerations"]
        if each["answer"] or not part["prefix"]
    ]
