format: 1
id: moodys-midstream-holdco
edition: 2022
title: Minority Holding Companies in Midstream Energy
source: Moody's, Midstream Energy (February 2022), Appendix B
document: Moody's Midstream 2022
about: For a holding company that owns nothing but minority stakes in one to three midstream operating companies.
include:
  - common/moodys-scales
  - common/moodys-scoring
  - common/us-dollars
  - common/committee
  - common/liquidity
  - common/liquidity-by-analogy
  - moodys-midstream-2022/score-tables
  - moodys-midstream-2022/leverage-grids
  - moodys-midstream-2022/financial-policy
  - moodys-midstream-2022/considerations
omit: [mlp, usd_millions_per_unit]
order:
  - stakes
  - scope
  - scale
  - business-profile
  - leverage
  - policy-cap
  - scorecard
  - notching
  - liquidity
  - holdco-considerations
  - holdco-liquidity
largest_figure: {at_least: 1000000, below: 1000000000000}       # a holder's own figures can be small
outcome: outcome
outcome_label: Indicated outcome
walk: [adjusted_opco_profile, subordination_notches, profile_after_subordination, control_notches, outcome]
limitations:
  - An indicated outcome is not a credit rating. A committee also weighs matters that these rules leave out.
  - >-
    The notching starts from the analyst's adjusted profile of the operating company. The holding company scorecard
    informs that judgement, and does not move the outcome by itself.
  - The scorecard reads one year at a time. The figures, and any forecast, are taken as the analyst gives them.
  - The scorecard is least reliable at the ends of the scale, and says little about recovery after a default.
judgement_only:
  - cite: Appendix B, Notching considerations
    say: The operating company's adjusted credit profile, in the light of its rating and the holding company scorecard.
  - cite: Appendix B, Notching considerations
    say: The notches for structural subordination, which another publication sets out.
  - cite: Appendix B, Leverage and Coverage
    say: Where distributions are heading, and whether they could be blocked.
  - cite: Endnote 29
    say: The value of a stake that has no market price.
