title-scorecard: Scorecard
title-walk: How the outcome is reached
title-reconciliation: Reconciliation
title-results: Results
reported: "{title}: {periods}"
forward: "Forward: {periods}"
aside: Its own scorecard, which does not enter the outcome
of: Scorecard of {company}
alone: On its own

head-line: Sub-factor
head-measure: Measure
head-category: Category
head-standard: Standard weight
head-weight: Weight
head-points: Points
head-weighted: Weighted
head-pull: Pull
judgement: judgement

reweighted: Weak categories carry extra weight, and the weights are then rescaled to 100%.
not-summed: The aggregate is set by the analyst, and is not the sum of the lines.
rounded: The aggregate is the exact sum, so the rounded lines may differ from it in the last digit.

strip: "**The score on the scale of outcomes**"
pull: Pull on the score
pull-note: Pull is the weight times how much better (+) or worse (−) the sub-factor scores than the aggregate.
weakens: ← weakens
strengthens: strengthens →

converted: Its amounts are in {money}. Where the holder uses them, they are converted.
converted-at: Its amounts are in {money}. Where the holder uses them, they are converted at {rates}.
rate: "{rate} for {currency}"
