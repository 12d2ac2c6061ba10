"""What moved a total, as a table and as data. `diff` and the section on the last review share it."""

from whynotch.audit.diff.attribution import Attribution, Moved
from whynotch.exact import Number, decimals_of, exact_text, fixed, json_value, round_half_up
from whynotch.record.contents import exact_number
from whynotch.record.totals import Term
from whynotch.report.blocks import Row, Table
from whynotch.report.phrases import phrase

_DECIMALS = 3


def attribution_table(found: Attribution, title: str, heads: tuple[str, str] | None = None) -> Table:
    """`heads` are for the two sides."""

    def cells(label: str, before: str, after: str, change: Number) -> list[str]:
        gain = found.gain(change)
        way = "same" if not gain else "stronger" if gain > 0 else "weaker"
        return [label, before, after, _signed(change), *([] if gain is None else [phrase(f"answers.effect.{way}")])]

    rows = [
        Row(
            cells(
                _label(each) + (" *" if each.reweighted else ""),
                term_text(each.before),
                term_text(each.after),
                each.change,
            )
        )
        for each in found.moved
    ]
    rows.append(
        Row(cells(phrase("answers.effect.total"), found.before["shown"], found.after["shown"], found.change), "total")
    )
    notes = [phrase("answers.effect.reweighted")] if any(each.reweighted for each in found.moved) else []
    if round_half_up(found.change, _DECIMALS) != sum(round_half_up(each.change, _DECIMALS) for each in found.moved):
        notes.append(phrase("answers.effect.rounded"))
    sides = heads or (phrase("answers.effect.before"), phrase("answers.effect.after"))
    titles = ["", *sides, phrase("answers.effect.change"), phrase("answers.effect.effect")][: len(rows[0].cells)]
    return Table(title, titles, "lllrl"[: len(titles)], rows, " ".join(notes))


def attribution_data(found: Attribution) -> dict[str, object]:
    parts = [
        {
            "name": each.term["name"],
            "label": _label(each),
            "before": term_text(each.before),
            "after": term_text(each.after),
        }
        | {"reweighted": each.reweighted, "change": json_value(each.change), "exact": exact_text(each.change)}
        for each in found.moved
    ]
    about = {"fact": found.after["fact"], "label": found.after["label"], "better": found.after["better"] or None}
    sides = {"before": found.before["shown"], "after": found.after["shown"]}
    return {**about, **sides, "change": json_value(found.change), "exact": exact_text(found.change), "parts": parts}


def term_text(term: Term | None) -> str:
    if term is None:
        return phrase("answers.diff.none")
    if term["kind"] == "stated":
        return _signed(exact_number(term["exact"]))
    measure = phrase("measures.none") if term["measure"] is None else term["measure"]
    return f"{term['shown']} ({measure})" if measure else term["shown"] or phrase("answers.effect.as-stated")


def _label(moved: Moved) -> str:
    return moved.term["label"] or phrase(f"answers.effect.term.{moved.term['kind']}")


def _signed(number: Number) -> str:
    digits = fixed(abs(number), _DECIMALS if decimals_of(number, 0) is None else 0, grouped=True)
    return f"{'−' if number < 0 else '+' if number else ''}{digits}"
