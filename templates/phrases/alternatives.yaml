# The forward view and the scenarios.
title-forward: The forward view
title-reported: On reported figures
title-no_overrides: Without overrides
title-scenario: "Scenario: {name}"

forward: "**The forward view** applies the same rules to the analyst's forecasts for {periods}."
judgements-kept: It keeps today's judgements.
on-forecasts: Starts from the forecasts for {periods}.

scenarios: Scenarios
head-scenario: Scenario
head-assumes: What it assumes
head-score: Score
head-outcome: Outcome
outcome: "**{outcome}** ({gap})"

changes: It takes {changes}.
change-scale: "{label} at {value} of its level"
change-add: "{label} changed by {value}"
change-set: "{label} as {value}"
change-reason: "On {label}: {reason}"
dropped-override:
  one: It drops the override of {names}, whose inputs it changes.
  other: It drops the overrides of {names}, whose inputs it changes.
dropped-supplied:
  one: It drops the supplied value of {names}, whose inputs it changes.
  other: It drops the supplied values of {names}, whose inputs it changes.
