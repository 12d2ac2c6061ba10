"""A blank case as commented YAML, or as the headings of a table."""

import textwrap
from collections.abc import Iterator

from whynotch.blank.inputs import TOP_LEVEL, Blank, by_section, unit_words
from whynotch.cases.entries import COMMITTEE
from whynotch.cases.model import fact_id
from whynotch.rulebook.model import HOLDINGS, Rule

_WIDTH = 110
_HOW_TO = (
    "Fill in the values, then run: whynotch rate THIS_FILE\n"
    "An empty value is missing, never zero. Write percentages as 35%. Any value may say where it comes from, as in "
    '{value: 6100, source: "Annual report, page 84"}. To use an optional fact, remove the first # from its line.'
)


def blank_yaml(blank: Blank) -> str:
    book = blank.book
    lines = [*_comment(f"{book.manifest.title}. {book.manifest.about}\n{_HOW_TO}", ""), ""]
    lines += [f"{f'{key}: {blank.top.get(key, str())}':<44} # {about}" for key, about in TOP_LEVEL.items()]
    lines += ["", "facts:", *_block(blank, [r for r in blank.inputs if not r.yearly and r.name != HOLDINGS], "  ")]
    if yearly := [rule for rule in blank.inputs if rule.yearly]:
        span = book.manifest.average_years
        averaged = f"Up to {span} years are averaged. " if span > 1 else ""
        lines += ["", f"# {averaged}A year that is left empty does not count.", "years:"]
        lines += [f"  {blank.years[-1]}:", *_block(blank, yearly, "    ")]
        for year in reversed(blank.years[:-1]):
            lines += [f"  {year}:", *(f"    {rule.key}:" for rule in yearly if rule in blank.usual)]
    for rule in (rule for rule in blank.inputs if rule.name == HOLDINGS):
        lines += ["", *_input(blank, rule, "", "")]
    return "\n".join([*lines, *_afterwards(blank)]) + "\n"


def blank_csv(blank: Blank) -> str:
    names = [rule.key for rule in sorted(blank.usual, key=lambda rule: not rule.yearly)]
    names += [fact_id(rule, item=1) for rule in blank.book.members(HOLDINGS) if rule in blank.needed]
    return ",".join(["issuer", "methodology", "year", "currency", "units", *names]) + "\n"


def _block(blank: Blank, rules: list[Rule], indent: str) -> Iterator[str]:
    for rule in (rule for rule in rules if rule in blank.usual):
        yield from [""] if rule.criteria else []
        yield from _input(blank, rule, indent, "")
    for section, optional in by_section(rule for rule in rules if rule not in blank.usual).items():
        yield from ("", f"{indent}# ---- Optional: {section} ----")
        for rule in optional:
            yield from _input(blank, rule, indent, "# ")


def _input(blank: Blank, rule: Rule, indent: str, off: str) -> Iterator[str]:
    """A line that is switched off has `off` after its indentation, and its description is a comment twice over."""
    start = indent + off
    kind = f"list of values: {unit_words(rule)}" if rule.series else unit_words(rule)
    yield from _comment(f"{rule.label} ({kind}). {blank.guidance(rule)}", start)
    for choice, meaning in rule.criteria.items():
        yield from _comment(f"  {choice}: {meaning}", start, hang="      ")
    if rule.kind == "list":
        yield from (f"{start}{rule.key}:", f"{start}  -")
        for field in blank.fields(rule):
            yield from _input(blank, field, *((indent, f"{off}    ") if off else (f"{indent}    ", "")))
    elif (rule.judgement or rule.needs_reason) and not off:
        yield from (f"{start}{rule.key}:", f"{start}  value:", f"{start}  reason:")
    else:
        yield f"{start}{rule.key}:" + (" []" if rule.series else " {value: , reason: }" * rule.needs_reason)


def _afterwards(blank: Blank) -> Iterator[str]:
    yield from ("", "# To replace a computed fact, with the reason:", "# overrides:", "#   FACT: {value: , reason: }")
    if blank.waivable:
        yield from ("", "# To go on although the case fails one of these tests of scope, say why:", "# waivers:")
        yield from (f"#   {rule.name}:" for rule in blank.waivable)
    if blank.committee or blank.book.considerations:
        yield from ("", "# What the committee decided, and what it weighed outside the methodology:", "# committee:")
        yield from (f"#   {rule.name.removeprefix(COMMITTEE)}:" for rule in blank.committee)
        yield from ["#   considerations:"] if blank.book.considerations else []
        for name, consideration in blank.book.considerations.items():
            yield from (*_comment(consideration.ask, "#     "), f"#     {name}:")


def _comment(text: str, start: str, hang: str = "") -> Iterator[str]:
    for paragraph in text.splitlines():
        wrapped = textwrap.wrap(paragraph, _WIDTH - len(start), subsequent_indent=hang, break_on_hyphens=False)
        yield from (f"{start}# {line}" for line in wrapped)
