# The answers of why, why-not, headroom and diff. Their triggers are worded in triggers.yaml.
heading: "{who}: {title} ({rulebook})"
heading-saved: "{who}: {title} ({rulebook}), as saved"
issuer-in: "{issuer}, {period}"
what-if: "WHAT-IF, not the case as given: {changes}"
set: "{fact} = {value}"
scaled: "{fact} × {factor}"
blocked: >-
  BLOCKED BY AN OVERRIDE: the change to {changed} does not reach {fact}, which stays at {value}. Without the override
  it would be {computed}.
dropped:
  one: The stated value of {facts} is left out here, because its inputs have changed.
  other: The stated values of {facts} are left out here, because their inputs have changed.
on-forecasts: This case is scored on forecasts, not on reported figures.
alternative:
  forward: FORWARD VIEW, on forecasts and not on reported figures.
  reported: ON REPORTED FIGURES, without the analyst's adjustments.
  no_overrides: WITHOUT THE ANALYST'S OVERRIDES.
  scenario: SCENARIO “{name}”, not the case as given.
  base: It starts from “{name}”.
change:
  scale: "{label}: × {shown}."
  add: "{label}: {shown} added."
  set: "{label}: set to {shown}."
edited: "WARNING: this record has been edited since it was written. See where with: whynotch verify"
not-reproduced: >-
  NOTE: this answer uses the installed rulebook, which does not reproduce the saved record. See how with: whynotch
  verify
not-reproduced-outcome: >-
  NOTE: this answer uses the installed rulebook, which does not reproduce the saved record. The record has {saved}, and
  the installed rulebook gives {now}. See how with: whynotch verify
outcome: "{label}: {outcome}."

headroom:
  no-outcome: >-
    This methodology gives no outcome, so there is no notch to be near. To see what a figure does to the results, use
    diff with --set or --scale, or why with --affects.
  gives: "{change} would give {outcome}."
  leaves: "{change} would leave the outcome at {outcome}."
  score-stronger: The score would be {points} stronger.
  score-weaker: The score would be {points} weaker.

# why-not, for an outcome.
reach:
  already: The outcome is {target} already.
  lower:
    one: Why not {target}? The outcome is {outcome}, and {target} is {count} notch lower.
    other: Why not {target}? The outcome is {outcome}, and {target} is {count} notches lower.
  higher:
    one: Why not {target}? The outcome is {outcome}, and {target} is {count} notch higher.
    other: Why not {target}? The outcome is {outcome}, and {target} is {count} notches higher.
  sustained: "Any one of these, sustained, would get there or beyond:"
  singles: "Any one of these would get there or beyond, all else equal:"
  ratios: "A single ratio would have to go this far, with every other held fixed, even those made from the same figures:"
  moves:
    also-fewest:
      one: "So would this move, which gives {outcome}:"
      other: "So would {count} moves (the fewest that do). Together these give {outcome}:"
    also-none-spare:
      one: "So would this move, which gives {outcome}:"
      other: "So would {count} moves (none of them spare, though a smaller set may exist). Together these give {outcome}:"
    only-fewest:
      one: "It takes this move, which gives {outcome}:"
      other: "No single change gets there. It takes {count} moves (the fewest that do). Together these give {outcome}:"
    only-none-spare:
      one: "It takes this move, which gives {outcome}:"
      other: >-
        No single change gets there. It takes {count} moves (none of them spare, though a smaller set may exist).
        Together these give {outcome}:
  move: "{label}: from {now} to {shown}"
  scoring: "{category} (a score of {score})"
  at: "{category} (at {value})"
  band: "{category} ({band})"
  impossible: "{target} is out of reach."
  unfound: No set of moves to {target} was found.
  furthest:
    best: With every category and judgement at its best, the outcome is {outcome}.
    worst: With every category and judgement at its worst, the outcome is {outcome}.
    best-scored: With every category and judgement at its best, the outcome is {outcome}, with a score of {score}.
    worst-scored: With every category and judgement at its worst, the outcome is {outcome}, with a score of {score}.
  obstacles: "What stands in the way:"
  unmoved: "What would not get there:"
obstacle:
  no-band: The table “{table}” has no band for {target} ({cite}).
  knock-out: "The exception {name} holds, so whatever the scorecard gives, this stands: {label} is {value} ({cite})."
  cap: "{label} is capped at {limit} ({cite})."
  cap-by: "{label} is capped at {limit}, the “{by}” ({cite})."
  cap-typical: "{label} is capped at {limit} ({cite}, a typical cap that an override can lift)."
  cap-by-typical: "{label} is capped at {limit}, the “{by}” ({cite}, a typical cap that an override can lift)."
  ceiling: "{labels}: capped at {last} ({cite})."
  floor: "{labels}: never worse than {last} ({cite})."
  stated: "{label} is fixed by the case at {value}."
  notches: "{label}: still {left} ({cite})."

# why-not, for a rule.
rule:
  title: "{label} [{name}]"
  item: item {number}
  applies: It does apply, and the result is {value}.
  speaks: "It does apply: {say}"
  passes: The case passes this check.
  silent: Its condition does not hold.
  default: "No rule gives the value: it is {value}, by default."
  stated: "No rule gives the value: it is {value}, as the case states it."
  unmet: A condition that it depends on is not met.
  fails: "It cannot be worked out: {reason}."
  lacks: It lacks what it reads.
  not-given: The case does not give it.
  recorded-holds: In this record, its condition holds.
  recorded-fails: In this record, its condition does not hold.
  holds: "This holds: {condition}"
  does-not-hold: "This does not hold: {condition}"
  part-yes: "yes: {words}"
  part-no: "no: {words}"
  where: "where {label}: {value}"
  missing: "Missing:"
  inapplicable: "{label} [{name}], which does not apply"

why:
  is: "{label} is {value}."
  titled: "{label}: {value} [{name}]"
  not-meaningful: "{value} (not meaningful)"
  decided: "What decided it:"
  stated:
    override: "{label} is {value}, as overridden in the case."
    supplied: "{label} is {value}, as supplied in the case."
  largest: "Its largest parts: {terms}."
  largest-helping: "Its largest parts, where more is better: {terms}."
  steps: "Step by step:"
  explained:
    above: "{step}, explained above"
    below: "{step}, explained below"
    in-part: "{step}, explained in part"
  more:
    one: More lies behind {count} figure. Ask why of it, or raise --depth.
    other: More lies behind {count} figures. Ask why of one, or raise --depth.
  tested: "Also read, to choose which rules apply:"
affects:
  opening:
    one: "{label}, at {value}, goes into {count} result shown here."
    other: "{label}, at {value}, goes into {count} results shown here."
  reaches: It reaches the outcome, {outcome}.
  falls-short: It does not reach the outcome.
  steps:
    one: "Directly:"
    other: "{count} steps on:"
  through: "{step}, through {label}"
  by-a-test: "{step}, by a test on {label}"
  checks: "Checks and notes that read it:"
origin:
  judgement: The analyst's judgement.
  given: Given in the case.
  line: A reported line, given in the case.
  adjustment: The analyst's adjustment.
  supplied: Supplied in the case, in place of its inputs.
  override: Overridden by the analyst.
  default: Not given, so the rulebook's default is used.
  shape: Read from the layout of the case.
working:
  override: Overridden by the analyst; the rule gives {computed}.
  source: "Source: {source}"
  reason: "Reason: {reason}"
  no-reason: No reason is given.
  meaning: "Meaning: {criteria}"
  fixed: Fixed by the rule.
  long-sum: = the sum of its parts
  no-meaning: It has no meaning as a ratio, because {reason}.
  ruled-out: "Ruled out: {names}."
  reading: "Our reading: {reason}"
  band: "{label} of {value} is in the band for {band}: {range}."
  exactly: exactly {value}
  point: "{value} scores {score}"
  scale-end: The scale ends where {point}.
  between: It is placed on the straight line on which {low} and {high}.
see:
  stated: See {cite}.
  typical: See {cite}, which gives this as typical practice.
  interpretation: See {cite}, which is silent on this.

diff:
  before: "Before:"
  after: "After:"
  nothing: Nothing has changed.
  none: none
  absent: nothing
  still: The outcome is still {outcome}.
  still-same-score: The outcome is still {outcome}, with the same score.
  outcome-moved: The outcome goes from {before} to {after}.
  outcome-lower:
    one: The outcome goes from {before} to {after}, {count} notch lower.
    other: The outcome goes from {before} to {after}, {count} notches lower.
  outcome-higher:
    one: The outcome goes from {before} to {after}, {count} notch higher.
    other: The outcome goes from {before} to {after}, {count} notches higher.
  moved-it: "{label}: what moved it"
  exceptions: "Exceptions:"
  exception-now: "{label} now comes from an exception. {say}"
  exception-gone: "{label} no longer comes from an exception."
  results: "Ratios and other results:"
  group:
    judgements: "Judgements:"
    inputs: "Inputs:"
    overrides: "Overrides and supplied results:"
  from-to: "{label}: from {before} to {after}."
  still-at: "{label}: still {after}."
  origin:
    default: the default
    derived: worked out
    override: overridden
    supplied: supplied
  reason-now: "Reason now: {text}."
  reason-gone: It no longer has a reason.
  source-now: "Source now: {text}."
  source-gone: It no longer has a source.
  settings: "The case:"
  setting: "{label}: was {before}; now {after}"
  topic:
    as-of: As of
    analyst: Analyst
    issuer: Issuer
    money: Money
    rulebook: Rulebook
    periods: Years used
    waiver: Waiver of “{subject}”
    consideration: Committee on “{subject}”
    outlook: Outlook
    narrative: Narrative under “{subject}”
  rules: "Rules:"
  rule-added: "{label} [{name}]: added."
  rule-removed: "{label} [{name}]: removed."
  rule-changed: "{label} [{name}], {aspect}: from {before} to {after}."
  more-rules: There are {count} more. --format json lists them all.
  the-rulebook: The rulebook
  no-rule: No rule has changed.
  rulebook-alone: The rulebook changed, but in no table, formula or citation that can be compared here.

# The table of what moved a score or an adjusted figure.
effect:
  before: Before
  after: After
  change: Change
  effect: Effect
  total: Total
  stronger: stronger
  weaker: weaker
  same: none
  as-stated: as stated
  term:
    notching: Notching
    reported: Before adjustments
    stated: A total supplied or overridden
  reweighted: "* Its weight changed."
  rounded: The changes are rounded here. Unrounded, they add up exactly.

rulebooks:
  naming: A case names a methodology alone for its newest edition, or as METHODOLOGY-EDITION to pin one.
  head:
    methodology: Methodology
    edition: Edition
    title: Title
  passed:
    one: "{name}: passed. It loads, and every rule fires in {count} example."
    other: "{name}: passed. It loads, and every rule fires in {count} examples."
  failed: "{name}: FAILED."
  unloadable: "{name}: FAILED. It does not load."
  failure: "{place}: “{say}” But {fault}"
  unfired: No example fires {names}. Add one for each.
