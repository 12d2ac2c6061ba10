# Points for review.
title: Points for review
title-further: Further points for review
title-routine: Routine points for review
more:
  one: One more is under “Further points for review”.
  other: "{number} more are under “Further points for review”."
routine:
  one: The annex has one routine point for review, under {kinds}.
  other: The annex has {number} routine points for review, under {kinds}.
routine-left-out:
  one: This brief paper leaves out one routine point for review ({kinds}).
  other: This brief paper leaves out {number} routine points for review ({kinds}).
kinds:
  what-if: What-if
  warning: Warning
  waiver: Scope waived
  override: Override
  supplied: Supplied
  periods: Periods
  reading: From the case
  cap: Cap
  stand-in: Stand-in
  checklist: Checklist
  no-reason: No reason
  scope: Scope not checked
  no-source: No source
  default: Default
  interpretation: Interpretation
about: "{owner}: {point}"

unlike-triggers: >-
  The triggers of the case as written keep its overrides, so they can promise another outcome. To keep them here too, use
  “--set” for each year.
what-if: This is not the case as written. It was run with {changes}.
set: "{label} set to {value}"
removed: "{label} removed"

override: The analyst sets {label} to {value}.
override-of: The analyst sets {label} to {value}, in place of the computed {computed}.
overrides: There are {number} overrides in all.
needed: Without it the rules would reach no outcome.
default-notches: The case is silent on {label}, so the rulebook's default of {value} is used.
supplied: "Taken as given, not worked out from inputs: {figures}."
without-it:
  moves: "**Without it the outcome would be {outcome},** {gap}."
  moves-scored: "**Without it the outcome would be {outcome},** {gap}, on a score of {score}."
  score-only: Without it the outcome would still be {outcome}, on a score of {score} in place of {now}.
  nothing: Without it the outcome would still be {outcome}.
  nothing-scored: Without it the outcome would still be {outcome}, on the same score of {score}.
without-them:
  moves: "**Without any of them the outcome would be {outcome},** {gap}."
  moves-scored: "**Without any of them the outcome would be {outcome},** {gap}, on a score of {score}."
  score-only: Without any of them the outcome would still be {outcome}, on a score of {score} in place of {now}.
  nothing: Without any of them the outcome would still be {outcome}.
  nothing-scored: Without any of them the outcome would still be {outcome}, on the same score of {score}.
unscored: Without the analyst's overrides, the ratios would be {ratios}.

uneven:
  one: "{adjustments} changes {measure} in {period}, but the case gives no such adjustment for {others}. The periods may not be comparable."
  other: "{adjustments} change {measure} in {period}, but the case gives no such adjustments for {others}. The periods may not be comparable."
forward: "In the forward view: {warning}"
kept-rating: >-
  The outcome for {company} would go from {now} to {moves}, but the case still takes {kept} there. So the holder's outcome
  does not follow in full, and may even move the other way.
kept-in-forward: "{outcome} in the forward view"
kept-in-scenario: "{outcome} in the scenario “{name}”"
kept: "{label} as {value}"
waived: "The test “{test}” is waived. Reason: {reason}"

checklist:
  one: "One of the committee's questions is not answered: {topics}."
  other: "The case leaves {number} of the committee's questions unanswered: {topics}."
checklist-empty:
  one: "The committee's question is not answered: {topics}."
  other: "None of the committee's {number} questions is answered: {topics}."
own-no-reason: No reason is given for {names}.
own-no-source: No source is given for {names}.
own-scope: "Assumed without a test: {names}."
held-no-reason:
  one: For {companies}, one judgement has no reason.
  other: For {companies}, {number} judgements have no reason.
held-no-source:
  one: For {companies}, one figure has no source.
  other: For {companies}, {number} figures have no source.
held-scope:
  one: For {companies}, one test of scope is not checked.
  other: For {companies}, {number} tests of scope are not checked.
defaults: "The case is silent, so the rulebook's default is used: {defaults}."
defaults-for: "For {owners}, the rulebook's default is used: {defaults}."
reading: "{subject}: {reason}"
readings: "The source is silent, and the rulebook takes its own reading, on: {subjects}."
few-periods: The ratios rest on {periods} alone, in place of an average over {window}.
weaker:
  one: "For {period} alone, one ratio is in a weaker band than the average that is scored: {ratios}."
  other: "For {period} alone, some ratios are in a weaker band than the averages that are scored: {ratios}."
weaker-ratio: "{label} at {value} ({band})"
