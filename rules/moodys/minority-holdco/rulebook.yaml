format: 1
id: moodys-minority-holdco
edition: 2021
title: Minority Holding Companies (proposed)
source: "Moody's, Minority Holding Companies: Proposed Cross-Sector Methodology (request for comment, 2021)"
document: Moody's Minority Holding Companies 2021
about: >-
  For a company that only holds one or two long-term stakes that it does not control, and pays its debt from their
  distributions. Stakes in refiners, networks and utilities are scored here; for another sector, give the two scorecard
  outcomes.
include:
  - common/moodys-scales
  - common/us-dollars
  - common/committee
  - common/liquidity
  - common/liquidity-by-analogy
omit: [usd_millions_per_unit]        # no threshold is in dollars; usd_rate serves a stake in another currency
order:
  - scope
  - stakes
  - holdco-figures
  - stake-figures
  - stake-sector-figures
  - consolidated-figures
  - consolidated-ratios
  - opco-ratios
  - sector-ratios
  - before-notching
  - distribution-cover
  - notching
  - liquidity
  - considerations
largest_figure: {at_least: 1000000, below: 1000000000000}       # a holder's own figures can be small
outcome: outcome
outcome_label: Indicated outcome before other considerations
walk:
  - opco_rating
  - opco_scorecard_outcome
  - holdco_scorecard_outcome
  - scorecard_gap
  - preliminary_outcome
  - adjustment_notches
  - outcome_before_notching
  - subordination_notches
  - influence_notches
  - outcome

notices:
  - >-
    The source is a proposal: a request for comment from 2021. A methodology adopted after it may differ, so check
    before relying on this outcome.

limitations:
  - >-
    The outcome starts from the operating company's rating as the case gives it, and comes before loan-to-value,
    liquidity and the other considerations.
  - Figures are taken as the analyst has adjusted them. The holding company is assumed to have no operations of its own.
  - The notching table is a guide to typical cases. One feature may decide, and call for another number of notches.

judgement_only:
  - {cite: Operating Company Credit Quality, say: The operating company's rating or baseline credit assessment.}
  - {cite: Footnote 15, say: Any weighting of two stakes by risk rather than by their distributions.}
  - {cite: Footnote 16, say: "Which intermediate holding companies, and their debt, belong with the operating company."}
  - {cite: Footnote 19, say: The effect of the added debt where the sector's methodology has no scorecard.}
  - {cite: Outcome before Notching, say: Any adjustment to the starting point for a forward view or other ratios.}
  - {cite: Subordination Risk, say: "Notching beyond the usual one, and the effect of an intercreditor agreement."}
  - {cite: Exhibit 2, say: "Influence, stability, and the choice within a range of notches."}
  - cite: Other Considerations
    say: "What loan-to-value and distribution cover imply, since the source sets no thresholds."
