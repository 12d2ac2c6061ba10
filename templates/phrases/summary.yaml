# The title block and page one.
title: Credit rationale
title-unscored: Credit analysis
particulars:
  methodology: Methodology
  rulebook: Rulebook
  as-of: As of
  figures-for: Figures for
  forecasts-for: Forecasts for
  analyst: Analyst
edition: "{rulebook}, edition {edition}"
only-forecasts: >-
  This case has no reported period. Every figure is the analyst's forecast for {periods}, and so is all that follows
  from them.

no-rating: Not a credit rating
on-forecasts: On forecasts only; not a credit rating
forward: Forward view
forward-note: On forecasts for {periods}; {gap}

recommendation: "**The analyst's recommendation.** {text}"
recommendation-opening: "**The analyst's recommendation.** {text} (It continues under “The analyst's view”.)"
recommendation-below: "**The analyst's recommendation** is under “The analyst's view”."
narrative: The analyst's view

outcome-excepted: "**An exception decides the outcome.** {exception}"
exceptions:
  one: "**An exception decides one score.** {exceptions}"
  other: "**Exceptions decide {number} scores.** {exceptions}"
excepted-as: It is scored as {category}.
scores: The scorecard indicates **{outcome}** for {issuer}, on an aggregate score of {score} ({direction}).
despite-score: The outcome for {issuer} is **{outcome}**, which does not come from its score of {score} ({direction}).
lower: lower is stronger
higher: higher is stronger
indicates: The methodology indicates **{outcome}** for {issuer}
set: The outcome of **{outcome}** is set by the analyst, and is not what the rules work out for {issuer}
not-summed: The {aggregate} is set by the analyst, so the sub-factors do not explain it.
own-scorecard: Its own scorecard indicates {outcome}, but does not enter the outcome.
holdings:
  one: The underlying scorecard indicates {holdings}
  other: The underlying scorecards indicate {holdings}
holding: "{outcome} for {company}"
rescored: "{holding} ({outcome} when {run})"
further-run: The outcome is worked from a further run of {company}, {run}, which indicates {outcome}.

no-overrides-moves: "**The outcome rests on the analyst's overriding the rules:** without that it would be {outcome}, {gap}."
reported-moves: On reported figures, before the analyst's adjustments, the outcome would be {outcome}, {gap}.
forward-moves: On the forecasts for {periods}, the outcome would be **{outcome}**, {gap}.
forward-same: On the forecasts for {periods}, the outcome would stay at {outcome}.
forward-assumes: That also assumes {changes}.
scenarios:
  one: The analyst's scenario would give {scenarios}.
  other: The analyst's scenarios would give {scenarios}.
scenario: "{outcome} ({name})"
scenario-forward: "{outcome} ({name} on the forecasts)"
nearness: "**What would move it.** {triggers}"
nearness-from: "**What would move it,** starting from the figures for {periods}. {triggers}"

for-period: For {period}
no-outcome: This methodology gives no outcome. Its results are set out below.
on-this-basis: On this basis the ratios are {ratios}.
reported-ratios: Without the adjustments in the figures' own parts, they would be {ratios}.
forward-ratios: On the forecasts for {period}, they would be {ratios}.
ratio: "{value} for {label}"

indicators: Key indicators
indicators-of: Key indicators of {company}
holders-own: "The holder's own figures for {period}: {figures}."
weakest-held: Of the companies held, this one has the weakest scorecard.
forecast: Forecast
made-of: "{amount} = {terms}."
stated-ratio: For {label}, the scorecard uses the analyst's {value}.
level: "Trigger for {outcome}: {value}"
level-note: A trigger holds for the change named above, with today's judgements.
level-averaged: A trigger holds for the change named above, on the average of the scored periods and today's judgements.

strengths: Relative strengths
constraints: Relative constraints
changed: What changes when {run}
changed-from-to: "{before} → {after}"
stands-at: Scored
adjustments: Largest adjustments
