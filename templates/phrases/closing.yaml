# The record's digest and the sign-off; and, in the annex, scope, the checklist, limitations and terms.
record: The record
no-rating: >-
  **The indicated outcome is not a credit rating.** It comes from an independent reading of the source, made without its
  publisher's backing.
no-rating-unscored: >-
  **This analysis is not a credit rating.** It comes from an independent reading of the source, made without its
  publisher's backing.
from-record: >-
  The inputs and results are held in one record, whose digest changes if anything in it does. To check it, run
  “whynotch verify” on the record, or on the HTML form of this paper.
run-again: >-
  Triggers, and the effect of single overrides, caps and defaults, are not in the record: they are found by running its
  case again with one thing changed.
brief: This is the brief paper, without the annex of inputs, workings and limitations.
of-record: Record
of-rulebook: Rulebook {rulebook}
sign-off: Sign-off
analyst: Analyst
reviewer: Reviewer

considerations: Scope and other considerations
scope: Whether the methodology applies
passed: Passed.
waived: "Waived: {reason}"
not-checked: Not checked.
needs: Not checked. It needs {needs}.
checklist: Checklist for the committee
not-answered: Not answered.
not-in-what-if: Left out of a what-if.
interpretations: Interpretations relied on

limitations: Limitations
independent: This document applies an independent reading of the source, whose publisher has not reviewed or endorsed it.

symbols: Symbols and terms
scale: The scale, best first
terms-used: Terms used here
terms:
  notch: {name: Notch, meaning: One step on the scale.}
  band:
    name: Band
    meaning: “A to B” includes A and stops short of B. “Above A up to B” includes B and not A.
  exception: {name: Exception, meaning: A rule that takes the place of the usual one in a named situation.}
  default: {name: Default, meaning: The value that the rulebook uses where the case gives none.}
  typical:
    name: Typical practice
    meaning: The source says that this is usually so. It applies unless the analyst overrides it.
  interpretation:
    name: Interpretation
    meaning: The source is silent, and the rulebook takes a reading of its own, for the reason shown.
  supplied:
    name: Supplied
    meaning: A figure that the rules could work out, given instead by the analyst.
  override:
    name: Override
    meaning: A figure that the analyst put in place of the computed one, with a reason.
  no-meaning:
    name: n.m.
    meaning: Not meaningful. The ratio divides by zero or by a negative amount. The audit trail has its arithmetic.

heads:
  test: Test
  finding: Finding
  cited: Cited
  consideration: Consideration
  question: Question
  answer: The analyst's answer
  bears-on: Bears on
  reading: Reading
  symbol: Symbol
  term: Term
  meaning: Meaning
  of: Of
  digest: Digest
  role: Role
  name: Name
  signature: Signature
  date: Date
