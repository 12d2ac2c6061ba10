# Figures that are built up from parts.
title: From reported to adjusted
build-up: How the figures are built up
amounts: Amounts in {money}
amounts-of: "{company}: amounts in {money}"
head-source: Reason and source
reported: As reported
adjusted: As adjusted
total: Total
adjustment: "Adjustment: {label}"
no-source: No source is given
outcome: On reported figures, with no adjustment in any period, the outcome would be **{outcome}** ({gap}).
outcome-scored: >-
  On reported figures, with no adjustment in any period, the outcome would be **{outcome}** ({gap}), on a score of {score}.
