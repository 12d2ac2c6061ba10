section: Scope and industry risk
about: An essential service, sheltered from competition and priced on its costs, is among the least risky of industries.

inputs:
  regulated_utility:
    label: Regulated utility operations are a material part of the business
    unit: yes/no
    cite: ¶3
    help: An essential service with little competition, whose rates are overseen and based on its costs.
  us_public_or_cooperative:
    label: It is a US utility owned by a government body or by its ratepayers
    unit: yes/no
    cite: ¶3

rules:
  is_a_regulated_utility:
    label: The company is a regulated utility
    cite: ¶3
    scope: regulated_utility
    say: These criteria are for companies with material regulated utility operations. Use sp-adjustments instead.

  is_not_us_public_power:
    label: The company is not a US public or cooperative utility
    cite: ¶3
    scope: not us_public_or_cooperative
    say: US public and cooperative utilities are outside these criteria. Use S&P's public finance criteria instead.

  industry_cyclicality:
    label: Cyclicality of the industry
    unit: count
    cite: ¶8–10
    sealed: yes
    value: 2
    say: The cyclicality of regulated utilities is low risk, category 2.

  industry_competitive_risk:
    label: Competitive risk and growth of the industry
    unit: count
    cite: ¶11–15
    sealed: yes
    value: 1
    say: Competitive risk and growth is very low risk, category 1.

  industry_risk:
    label: Industry risk (1 is the lowest)
    unit: count
    cite: ¶7
    sealed: yes
    value: 1
    say: The criteria place every regulated utility in industry risk category 1, very low risk.

amend:
  something_to_report:
    cite: own check
    document: whynotch
    require: >-
      any_reported_figure or known(ppa_debt) or known(regulatory_advantage) or known(competitive_position_score)
      or known(liquidity_ratio) or known(return_on_equity)
    say: >-
      The case has nothing to report. Give preliminary_regulatory_advantage and business_strategy, or a reported figure
      such as debt under years.

exhibits:
  - title: Assessments
    lacking: yes
    facts:
      - industry_cyclicality
      - industry_competitive_risk
      - industry_risk
      - regulatory_advantage
      - competitive_position_score
      - profitability
      - profitability_standard_error
      - volatility_table
      - liquidity_ratio
      - liquidity_tests_met
