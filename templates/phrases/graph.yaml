title: Dependency graph
key:
  boxes: >
    Arrows lead from what was given, in rounded boxes, to what was worked out. Only what contributed is drawn.
  weights: The thicker a band, the more its sub-factor weighs in the score.
  marks: A heavy outline marks an override, a supplied figure, a cap, an exception or an interpretation, and names it.
  stakes: A stacked box is a whole company's scorecard.
cut:
  one: One more box, the furthest from the result, is left out for want of room.
  other: "{count} more boxes, the furthest from the result, are left out for want of room."
aside: Shown for comparison; it does not enter the outcome
default: The rulebook's default
parts: {one: Given as one part, other: "The sum of {count} parts"}
adjusted-parts: {one: One is an adjustment, other: "{count} are adjustments"}
of-fact: "How “{label}” was reached: {issuer}"
effect: Effect on {measure}
more: and {count} more
of: "{label} ({company})"
told: "{label}: {value}"
window: Over {first} to {last}
each-period: Each year, {first} to {last}
points: {one: "{points} point", other: "{points} points"}
weighted: "{points}, weight {weight}"
several:
  items: "{count} items"
  adjustments: "{count} adjustments"
  inputs: Inputs
  stakes: "{count} stakes"
mark:
  override: Override
  supplied: Supplied, not worked out
  cap: Cap
  exception: Exception
  interpretation: Interpretation
mark-detail:
  override: "Override: the rule gives {detail}"
  exception: "Exception: {detail}"
of-alternative: "{title}, in the alternative “{name}”"
of-what-if: "What-if. {title}"
of-record: From record {digest}. No outcome here is a credit rating.
