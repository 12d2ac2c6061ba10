"""Scope and the committee's checklist, limitations, the meaning of the symbols, and the record's digest."""

from whynotch.record.schema import Part, ScopeTest
from whynotch.record.view import View
from whynotch.report.blocks import Block, Items, Paragraph, Row, Section, Table
from whynotch.report.review import interpretations
from whynotch.report.sections.exhibits import wanted
from whynotch.report.words import listed, quoted, upper

_TERMS = {
    "Notch": "One step on the scale.",
    "Band": "“A to B” includes A and stops short of B. “Above A up to B” includes B and not A.",
    "Exception": "A rule that takes the place of the usual one in a named situation. The analysis explains each.",
    "Default": "The value that the rulebook uses where the case gives none.",
    "Typical practice": "The source says that this is usually so. It applies unless the analyst overrides it.",
    "Interpretation": "The source is silent, and the rulebook takes a reading of its own, for the reason shown.",
    "Supplied": "A figure that the rules could work out, given instead by the analyst.",
    "Override": "A figure that the analyst put in place of the computed one, with a reason.",
    "Undefined": "A ratio that has no meaning, as when it would divide by zero.",
}


def considerations(view: View) -> Section:
    blocks: list[Block] = []
    for part in view.record["parts"]:
        company = f": {part['issuer']}" if part["prefix"] else ""
        if part["scope"]:
            rows = [Row([test["label"], _finding(test), test["cite"]]) for test in part["scope"]]
            blocks.append(Table(f"Whether the methodology applies{company}", ["Test", "Finding", "Cited"], "lll", rows))
        if checklist := _checklist(part):
            heads = ["Consideration", "Question", "The analyst's answer"]
            blocks.append(Table(f"Checklist for the committee{company}", heads, "lll", checklist))
    if readings := [Row([upper(subject), reason]) for subject, reason in interpretations(view)]:
        blocks.append(Table("Interpretations relied on", ["Bears on", "Reading"], "ll", readings))
    return Section("considerations", "Scope and other considerations", blocks)


def _finding(test: ScopeTest) -> str:
    if test["status"] == "waived":
        return f"Waived: {quoted(test['reason'])}"
    needs = f" It needs {listed(map(wanted, test['needs']))}." if test["needs"] else ""
    return "Passed." if test["status"] == "passed" else f"Not checked.{needs}"


def _checklist(part: Part) -> list[Row]:
    """A held company's questions are for its own committee, so only those that were answered are shown."""
    shown = [each for each in part["considerations"] if each["answer"] or not part["prefix"]]
    return [
        Row([each["label"], f"{each['ask']} ({each['cite']})", each["answer"] or "Not answered."]) for each in shown
    ]


def limitations(view: View) -> Section:
    found = [text for part in view.record["parts"] for text in part["rulebook"]["limitations"]]
    own = "This document applies an independent reading of the source, whose publisher has not reviewed or endorsed it."
    return Section("limitations", "Limitations", [Items(list(dict.fromkeys([*found, own])))])


def symbols(view: View) -> Section:
    meanings = {name: text for table in view.tables.values() for name, text in table.data.get("meanings", {}).items()}
    tables = [("Symbol", "The scale, best first", meanings), ("Term", "Terms used here", _TERMS)]
    blocks = [
        Table(title, [head, "Meaning"], "ll", [Row([name, text]) for name, text in entries.items()])
        for head, title, entries in tables
        if entries
    ]
    return Section("symbols", "Symbols and terms", blocks)


def provenance(view: View) -> Section:
    books = (part["rulebook"] for part in view.record["parts"])
    digests = {"Record": view.record["digest"]} | {f"Rulebook {b['id']}-{b['edition']}": b["digest"] for b in books}
    text = (
        "Everything above comes from one record, which holds the case and every step. Its digest changes if anything "
        "in it does. To check it, run “whynotch verify” on the record, or on the HTML form of this document."
    )
    table = Table("Digests", ["Of", "Digest"], "ll", [Row(each) for each in digests.items()])
    return Section("record", "The record", [Paragraph(text), table])
