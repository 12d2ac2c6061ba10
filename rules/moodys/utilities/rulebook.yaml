format: 1
id: moodys-utilities
edition: 2017
title: Regulated Electric and Gas Utilities
source: Moody's, Regulated Electric and Gas Utilities (2017, updated November 2019)
document: Moody's Utilities 2017
about: >-
  For electric and gas utilities whose rates a regulator sets, and for their holding companies. Most serve retail
  customers, and many own power stations.
include:
  - common/holder-figures
  - common/moodys-scales
  - common/moodys-scoring
  - common/us-dollars
  - common/committee
  - common/liquidity
omit: [usd_millions_per_unit]        # no threshold is in dollars; usd_rate serves a holder in another currency
order:
  - scope
  - regulatory-framework
  - cost-recovery
  - diversification
  - ppa-terms
  - ppa-debt
  - securitization
  - scored-figures
  - financial-strength
  - financial-grids
  - scorecard
  - secured-debt
  - liquidity
  - liquidity-citations
  - considerations
largest_figure: {at_least: 25000000, below: 1000000000000}      # outside these, suspect a slip of a thousand times
outcome: outcome
score: score
average_years: 3
walk: [preliminary_score, preliminary_outcome, subordination_notches, score, outcome]

limitations:
  - >-
    The scorecard is a summary with fixed weights. One matter, such as weak liquidity, can count for far more in a
    committee's decision, so an assigned rating often differs from the outcome.
  - The ratios usually describe the last three years, while a committee looks ahead.
  - >-
    Figures are taken as the analyst has adjusted them. The standard adjustments for pensions, leases and the like are
    in another publication and are not made here.
  - >-
    The outcome is comparable with a senior unsecured rating in investment grade and a corporate family rating below
    it. It leaves out support from a parent or a government.

judgement_only:
  - {cite: Factors 1 to 3, say: The category of each qualitative sub-factor.}
  - {cite: Factor 4, say: Whether business risk is low enough for the second grid.}
  - {cite: Section 2, say: "The accounting adjustments, and whether past or forecast years are scored."}
  - {cite: Notching for Structural Subordination, say: "How many notches, up to three, a holding company loses."}
  - cite: Appendix B
    say: >-
      How far ratings within a utility family may differ, and how a parent's non-utility businesses are weighed.
  - {cite: Appendix D, say: Any wider gap between classes of debt at a speculative-grade issuer.}
  - {cite: Appendix E, say: "Whether a power purchase agreement is like debt, and which method measures it best."}
