"""A case as commented YAML, or the headings of a table."""

import textwrap
from collections.abc import Iterator, Mapping

import yaml

from whynotch.blank.fields import COMPARISONS, HEADER, NARRATIVE_HEADINGS, PERIOD_LABELS, Field
from whynotch.blank.given import block, by_name
from whynotch.blank.inputs import Blank
from whynotch.fact_id import FactId
from whynotch.rulebook.model import HOLDINGS

_WIDTH = 110
_HOW_TO = (
    "Fill in the values, then run: whynotch rate THIS_FILE\n"
    "An empty value is missing, never zero. Write percentages as 35%. Any value may say where it comes from, as in "
    '{value: 6100, source: "Annual report, page 84"}. To use an optional fact, remove the first # from its line.'
)
_PARTS = """\
# Money may be the sum of parts. An adjustment needs a reason:
#   FACT:
#     parts:
#       - {label: , value: , source: }
#       - {label: , value: , adjustment: yes, reason: }"""


def blank_yaml(blank: Blank) -> str:
    """With what `blank.data` gives filled in."""
    manifest, rest = blank.book.manifest, dict(blank.data)
    lines = [*_comment(f"{manifest.title}. {manifest.about}\n{_HOW_TO}", ""), ""]
    for field in HEADER:
        given = "\n".join(_dumped(field.key, rest.pop(field.key), "", 10**6)) if field.key in rest else f"{field.key}:"
        lines.append(given if "\n" in given else f"{given:<44} # {field.guidance}")
    lines += ["", "facts:", *_block(blank, False, by_name(rest.pop("facts", None), blank.book), "  ")]
    if any(rule.yearly for rule in blank.book.members()):
        lines += _years(blank, block(rest.pop("years", None)))
    for field in (field for section in blank.sections for field in section.fields if field.key == HOLDINGS):
        lines += ["", *_input(field, "", "", rest.pop(HOLDINGS, None))]
    for key, about, sample in _afterwards(blank):
        lines += ["", *_comment(about, "")]
        lines += _dumped(key, rest.pop(key), "") if key in rest else [f"# {line}" for line in (f"{key}:", *sample)]
    lines += [line for key, raw in rest.items() for line in _dumped(key, raw, "")]
    return "\n".join(lines) + "\n"


def blank_csv(blank: Blank) -> str:
    keys = [rule.key for rule in sorted(blank.usual, key=lambda rule: not rule.yearly)]
    stakes = (rule for rule in blank.book.members(HOLDINGS) if rule in blank.needed)
    keys += [str(FactId(rule.key, of_list=HOLDINGS, item=1)) for rule in stakes]
    return ",".join(["issuer", "methodology", "year", "currency", "units", *keys]) + "\n"


def _years(blank: Blank, years: dict[str, object]) -> Iterator[str]:
    """The latest reported year has every input and its description, and the others only the usual ones."""
    span, usual = blank.book.manifest.average_years, [rule.key for rule in blank.usual if rule.yearly]
    averaged = f"Up to {span} years are averaged. " if span > 1 else ""
    about = f"{averaged}A year that is left empty does not count. Label a period as {PERIOD_LABELS}."
    yield from ("", *_comment(about, ""), _PARTS, "years:")
    for label in (*reversed(blank.reported), *blank.forecasts):
        given, off = (
            by_name(years.get(label), blank.book),
            "# " if label in blank.forecasts and label not in years else "",
        )
        yield f"  {off}{label}:"
        if label == blank.reported[-1]:
            yield from _block(blank, True, given, "    ")
            continue
        for key in dict.fromkeys([*usual, *given]):
            yield from _dumped(key, given[key], "    ") if key in given else [f"  {off}  {key}:"]


def _block(blank: Blank, yearly: bool, given: dict[str, object], indent: str) -> Iterator[str]:
    for title, usual, fields in blank.sections:
        own = [field for field in fields if field.yearly == yearly and field.key != HOLDINGS]
        yield from ("", f"{indent}# ---- Optional: {title} ----") if own and not usual else ()
        for field in own:
            yield from [""] if usual and _criteria(field) else []
            yield from _input(field, indent, "" if usual or field.key in given else "# ", given.pop(field.key, None))
    for key, raw in given.items():
        yield from _dumped(key, raw, indent)


def _input(field: Field, indent: str, off: str, given: object = None) -> Iterator[str]:
    """A line that is switched off has `off` after its indentation, and its description is a comment twice over."""
    start, rule = indent + off, field.rule
    assert rule is not None
    kind = f"list of values: {field.unit}" if field.several else field.unit
    yield from _comment(f"{field.label} ({kind}). {field.guidance}", start)
    for choice, meaning in _criteria(field):
        yield from _comment(f"  {choice}: {meaning}", start, hang="      ")
    if given is not None:
        yield from _dumped(field.key, given, start)
    elif field.kind == "list":
        yield from (f"{start}{field.key}:", f"{start}  -")
        for each in field.fields:
            yield from _input(each, *((indent, f"{off}    ") if off else (f"{indent}    ", "")))
    elif (rule.judgement or rule.needs_reason) and not off:
        yield from (f"{start}{field.key}:", f"{start}  value:", f"{start}  reason:")
    else:
        empty = " []" if field.several else " {value: , reason: }" if rule.needs_reason else ""
        yield f"{start}{field.key}:{empty}"


def _criteria(field: Field) -> list[tuple[str, str]]:
    return [(choice, meaning) for choice, meaning in field.choices if meaning]


def _afterwards(blank: Blank) -> Iterator[tuple[str, str, list[str]]]:
    """Each optional block: its key, what it is for, and its lines."""
    yield "overrides", "To replace a computed fact, with the reason:", ["  FACT: {value: , reason: }"]
    if blank.waivers:
        about = "To go on although the case fails one of these tests of scope, say why:"
        yield "waivers", about, [f"  {field.own_key}:" for field in blank.waivers]
    about = "The forward view: which forecasts to average, if not the first, and any judgements that will change:"
    yield "forward", about, ["  years: []", "  reason:", "  facts:", *(f"    {f.own_key}:" for f in blank.forward)]
    about = "Scenarios, each with a name. FACT changes every year, and FACT@2026 one. The base may be forward:"
    changes = ["    scale: {FACT: 85%}", "    add: {FACT: }", "    set: {FACT: }"]
    yield "scenarios", about, ["  Downside:", "    reason:", "    base:", *changes]
    yield "narrative", "Your own paragraphs, under any headings:", [f"  {each}:" for each in NARRATIVE_HEADINGS]
    yield from (
        (field.key, f"{field.label}. {field.guidance}", ["  -"] if field.several else []) for field in COMPARISONS
    )
    lines = [f"  {field.own_key}:{' []' if field.several else ''}" for field in blank.decision]
    lines += ["  considerations:"] if blank.considerations else []
    for field in blank.considerations:
        lines += [*_comment(field.guidance, "    "), f"    {field.own_key}:"]
    yield "committee", "What the committee decided, and what it weighed outside the methodology:", lines
    yield "points_for_review", "Whatever a reader should check. Each point is printed in the rationale:", ["  -"]


def _dumped(key: str, raw: object, indent: str, width: int = _WIDTH) -> list[str]:
    text = yaml.safe_dump({key: _plain(raw)}, allow_unicode=True, sort_keys=False, width=width - len(indent))
    return [indent + line if line else "" for line in text.rstrip("\n").split("\n")]


def _plain(raw: object) -> object:
    """A copy that shares nothing, so that YAML writes no anchors."""
    if isinstance(raw, Mapping):
        return {_plain(key): _plain(each) for key, each in raw.items()}
    if isinstance(raw, list | tuple):
        return list(map(_plain, raw))
    return raw if raw is None or type(raw) in (bool, int, float) else str(raw)


def _comment(text: str, start: str, hang: str = "") -> Iterator[str]:
    for paragraph in text.splitlines():
        wrapped = textwrap.wrap(paragraph, _WIDTH - len(start), subsequent_indent=hang, break_on_hyphens=False)
        yield from (f"{start}# {line}" for line in wrapped)
