format: 1
id: moodys-networks
edition: 2022
title: Regulated Electric and Gas Networks
source: Moody's, Regulated Electric and Gas Networks (April 2022)
document: Moody's Networks 2022
about: >-
  For monopolies that carry electricity or gas for other companies at regulated tariffs, and for national oil pipelines
  run the same way. It covers both corporate and project financing.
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
  - regulatory-environment
  - capital-program
  - financial-policy
  - leverage-and-coverage
  - corporate-figures
  - corporate-grids
  - project-finance
  - scorecard
  - liquidity
  - considerations
largest_figure: {at_least: 25000000, below: 1000000000000}      # outside these, suspect a slip of a thousand times
outcome: outcome
score: score
average_years: 3
walk: [preliminary_score, preliminary_outcome, structural_uplift, score, outcome]

limitations:
  - >-
    The scorecard is a simple guide with set weights. It fits least well at the two ends of the scale, and says little
    about recovery after a default.
  - Corporate ratios usually describe the last three years, and project ratios rest on a forecast that may prove wrong.
  - >-
    Figures are taken as the analyst has adjusted them. The standard adjustments for pensions, leases and the like are
    in another publication and are not made here.
  - >-
    The outcome is comparable with a company's family or senior unsecured rating, or a project's senior secured rating.
    It leaves out support from a parent or a government, and the subordination of a holding company.

judgement_only:
  - {cite: Exhibit 2, say: The category of each qualitative sub-factor.}
  - cite: Leverage and Coverage
    say: >-
      Whether the regulator's published figures are good enough to give capital charges and a regulated asset base, and
      any adjustment for unusual debt.
  - cite: Project-financed Networks
    say: "The cash flow forecast, its downside cases, and how far it runs if the license has no end."
  - {cite: Notching factor, say: "How much uplift, up to three notches, the creditors' protections deserve."}
  - {cite: Assigning issuer-level and instrument-level ratings, say: Notching between classes of debt.}
  - {cite: Appendix B, say: How far ratings within a corporate family may differ.}
