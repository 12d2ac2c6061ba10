# The factors, and their workings in the annex.
title: Factors
title-unscored: Assessments
workings: Workings
weight: "{weight} of the weight"
weight-aside: "{weight} of a scorecard that does not enter the outcome"
weight-stronger: "{weight} of the weight; {points} points, stronger than the aggregate"
weight-weaker: "{weight} of the weight; {points} points, weaker than the aggregate"
weight-same: "{weight} of the weight; {points} points, the same as the aggregate"

value: "**{label}:** {value}."
default: "**{label}:** {value}, by default, since the case is silent."
replaced: "**{label}:** {value}, taken from the holder's case."
scored-as: It is scored as {category}.
criteria: "**{label}, criteria for {category}:** {criteria}"

averaged: "{value} over {periods}"
forecast: "{value} as forecast for {periods}"
in-band: "**{label}:** {value}, in the {category} band ({band})."
other-band: "**{label}:** {value}, in the {name} band ({band}), but scored as {category}."
scores: "**{label}:** {value}, scored as {category}."
no-meaning: "**{label}:** {value} (not meaningful, because {why}), scored as {category}."
interpolated: Its place in that band earns {points} points.
past-the-end: That is past the end of the linear scale, so it takes the end's {points} points.
latest: For {period} alone it is {value}, which would be in the {name} band.

subject-value: The value of {value}
subject-category: The category of {value}
subject-score: The score of {value}
override-of: "{subject} is the analyst's override of the computed {computed}."
override: "{subject} is the analyst's override."
supplied: "{subject} is supplied by the analyst, and not worked out here."

in-period: "For {period}: {remark}"
also: "Also worked out: {figures}."
working-figures: Working figures
