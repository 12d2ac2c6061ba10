format: 1
id: moodys-midstream
edition: 2022
title: Midstream Energy
source: Moody's, Midstream Energy (February 2022)
document: Moody's Midstream 2022
about: >-
  For companies that mainly gather, process, pipe or store oil, gas and their products. A company that only holds
  minority stakes in them takes moodys-midstream-holdco.
include:
  - common/moodys-scales
  - common/moodys-scoring
  - common/us-dollars
  - common/committee
  - common/liquidity
  - common/liquidity-by-analogy
order:
  - scope
  - scale
  - business-profile
  - leverage
  - leverage-grids
  - financial-policy
  - score-tables
  - scorecard
  - general-partner
  - liquidity
  - considerations
largest_figure: {at_least: 25000000, below: 1000000000000}      # outside these, suspect a slip of a thousand times
outcome: outcome
score: score
walk: [score, outcome]
limitations:
  - A scorecard-indicated outcome is not a credit rating. A committee also weighs matters that the scorecard leaves out.
  - The scorecard reads one year at a time. The figures, and any forecast, are taken as the analyst gives them.
  - The weights are the same for every company, though one factor may matter far more to a particular company.
  - The scorecard is least reliable at the ends of the scale, and says little about recovery after a default.
  - Support from a parent or a government is left out, so compare the outcome with the company's stand-alone strength.
judgement_only:
  - cite: Business Profile, Exhibit 3
    say: How the risks of the segments combine. Their shares of EBITDA inform the category, but it is not their average.
  - cite: Scale
    say: Whether to use pro forma PP&E and EBITDA after a large acquisition.
  - cite: Using the scorecard, step 1
    say: >-
      Which period to score, and the adjustments for leases, pensions and the like, which another publication sets out.
  - cite: Rating General Partners
    say: How well an MLP is insulated from its general partner, and how the two look when consolidated.
  - cite: Assigning issuer-level and instrument-level ratings
    say: Notching of single debt instruments for rank and security, which other publications set out.
  - cite: Appendix A
    say: How far an MLP's payouts, incentive distribution rights and governance weaken its credit.
