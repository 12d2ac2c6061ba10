# The forward view and the scenarios.
title-forward: The forward view
title-reported: On reported figures
title-no_overrides: Without overrides
title-scenario: "Scenario: {name}"
reported: Reported
reported-adjusted: Reported and adjusted

forward: "**The forward view** applies the same rules to the analyst's forecasts for {periods}."
judgements-kept: It keeps today's judgements.
on-forecasts: It starts from the forecasts for {periods}.
from-forward: It starts from the forward view.
no-scenario: No scenario
figures-unchanged: The figures for {periods}, unchanged.
forecasts-unchanged: The forecasts for {periods}, unchanged.

scenarios: Scenarios
head-scenario: Scenario
head-assumes: What it assumes
head-score: Score
head-outcome: Outcome
outcome: "**{outcome}** ({gap})"
against: Notches are counted from today's outcome of {outcome}.

changes: It assumes {changes}.
change-scale: at {value} of its level
change-add: higher by {value}
change-take: lower by {value}
change-set: at {value}
in-period: "{change} in {period}"
in-every-period: "{change} in every period"
instead: "{change} (now {now})"
instead-of-forward: "{change} ({now} in the forward view)"
change-reason: "On {label}: {reason}"
dropped-override:
  one: It drops the override of {names}, whose inputs it changes.
  other: It drops the overrides of {names}, whose inputs it changes.
dropped-supplied:
  one: It drops the supplied value of {names}, whose inputs it changes.
  other: It drops the supplied values of {names}, whose inputs it changes.
