# A rulebook's inputs, rules and tables in words, as the catalogue prints them and diff compares them.
tables: Scales and tables
kind:
  input: Input
  judgement: Judgement
  rule: Rule
  list: List
  case: Held case
  require: Requirement
  scope: Scope test
  warn: Warning
  note: Note
  adjustment: Adjustment
  table: Table
term:
  form: Form
  repeats: Repeats
  guidance: Guidance
  default: Default
  source: Source
  basis: Basis
  worked-out-if: Worked out if
  only-if: Applies only if
  applies-if: Applies if
  takes: Takes
  again: Scored again
  keeps: Keeps
  when: When
  value: Value
  band: The band that holds
  interpolate: Interpolated from
  require: Refused unless
  scope: Out of scope unless
  warn: Warns if
  note: Noted if
  says: Says
  reads: Reads
  unless: No effect unless
  else: Says otherwise
basis:
  typical: "Typical: the source says that this usually holds."
  interpretation: Interpretation.
unit:
  money: Money
  percent: A percentage
  times: A multiple
  number: A number
  count: A number
  yes/no: Yes or no
  text: Text
  symbol: A choice
  points: Points
  notches: Notches
  year: A year
head:
  choice: Choice
  meaning: Meaning
  symbol: Symbol
  held-fact: The held case's fact
  replaced-by: Is replaced by
  sub-factor: Sub-factor
  factor: Factor
  weight: Weight
  effect: Effect on
  amount: Amount added
  source: Source
  term: Term
  for: For
  value: Value
  band: Band
  range: Range
  scores: Scores
in-order: In order, best first
endpoint:
  best: Best endpoint
  worst: Worst endpoint
of-scale: a {scale}
series: a list of {length} values
any-series: a list of any number of values
each-item: for each {item}
each-year: for each year
exception: "Exception: {steps}"
arm: "Case: {steps}"
proviso: "Condition: {steps}"
otherwise: no other case holds
and: and
or: or
is-yes: "{test} is yes"
is-no: "{test} is no"
placed-in: "{placed}, in {table}"
effect-when: "{label}, when {test}"
weight-if: "{label}, if {test}"
weighted-sum: The sum of each sub-factor's points times its weight.
over-weighted-sum: >-
  The sum of each sub-factor's points times its weight. Each weight is first multiplied by the over-weighting of its
  category, then all are rescaled to 100%.
terms-table: Table {number}
terms-in-table: the terms in table {number} that apply
the-table: the table “{label}”
gives-a-figure: the case gives a figure for “{label}”
