# The annex's inputs and audit trail.
inputs: Inputs and their sources
title: Audit trail
opening: Every step that the rules took. Each is worked out exactly, and rounded only to be shown here.
not-arising: "These rules and checks do not arise in this case, so they have neither passed nor failed: {names}."
the-case: The case
alternatives: Audit trail of the other views
alternatives-opening: Each is the same rules run again. Only its inputs and steps that differ from those above are given.

leads:
  value: Formula
  require: Requirement
  scope: Test of scope
  warn: Check
  note: Check
  that-is: That is
  override: Override
  supplied: Supplied
  default: Default
  source: Source
  reason: Reason
  interpretation: Interpretation
  exception: Exception
  because: Applies because
  not-applied: Not applied
  cited: Cited

in-unit: "{label}, in {unit}"
rule-gives: The rule gives {value}.
origin-override: The rule gives nothing.
origin-supplied: Given by the analyst in place of the figures behind it.
origin-default: The case is silent.
origin-shape: From the heading of the case.
no-source: No source is given.
no-meaning: The ratio is not meaningful, because {why}.
cited: "{citation} · rule {rule}"
cited-typical: "{citation}, as typical practice · rule {rule}"
absent: the case does not give {names}
year-before: the year before
only-if: "{name}, which could apply only if {test}"
would-if: "{name}, which would apply if {test}"
