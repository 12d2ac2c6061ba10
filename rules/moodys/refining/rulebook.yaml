format: 1
id: moodys-refining
edition: 2021
title: Refining and Marketing
source: Moody's, Refining and Marketing (August 2021)
document: Moody's Refining 2021
about: For companies that mainly turn crude oil and other feedstocks into fuels.
include:
  - common/holder-figures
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
  - business-attributes
  - profitability
  - financial-policy
  - leverage
  - scorecard
  - cross-checks
  - liquidity
  - considerations
largest_figure: {at_least: 25000000, below: 1000000000000}      # outside these, suspect a slip of a thousand times
outcome: outcome
score: score
walk: [score, outcome]
limitations:
  - A scorecard-indicated outcome is not a credit rating. A committee also weighs matters that the scorecard leaves out.
  - >-
    The ratios read one year, but their bands are set for mid-cycle margins. A peak year flatters and a trough
    understates.
  - The figures, and any forecast, are taken as the analyst gives them.
  - The weights are the same for every company, though one factor may matter far more to a particular company.
  - The scorecard is least reliable at the ends of the scale, and says little about recovery after a default.
  - Support from a parent or a government is left out, so compare the outcome with the company's stand-alone strength.
judgement_only:
  - cite: Business Profile
    say: Whether one attribute matters so much that it should set the category, against the other four.
  - cite: Profitability and Efficiency
    say: How each refinery performs on its own, and how the company ranks among its peers through the cycle.
  - cite: Leverage and Coverage
    say: How earnings and cash flow would stand at mid-cycle and at trough margins.
  - cite: Using the scorecard, step 1
    say: >-
      Which period to score, and the adjustments for leases, pensions and the like, which another publication sets out.
  - cite: Assigning issuer-level and instrument-level ratings
    say: Notching of single debt instruments for rank and security, which other publications set out.
