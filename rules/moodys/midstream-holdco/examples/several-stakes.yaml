# Scores of Pipelines: net PP&E 11.25, EBITDA 10.5, business profile 9, financial policy 12.
# Scores of Gathering: net PP&E 15, EBITDA 13.5, business profile 12, financial policy 9 (an A under the MLP cap).
base:
  facts: {control: moderate, financial_policy: A, adjusted_opco_profile: Ba1}
  years: {2024: {debt: 400, interest_expense: 30}}
  holdings:
    - ownership: 40%
      stake_value: 3000
      distributions_received: 250
      case: &pipelines
        issuer: Pipelines
        methodology: moodys-midstream
        facts: {business_profile: Baa, financial_policy: Ba}
        years:
          2024:
            {net_ppe: 12500, ebitda: 1000, interest_expense: 125, debt: 5100, ffo: 900,
             maintenance_capex: 100, distributions: 625}
    - ownership: 20%
      stake_value: 1000
      distributions_received: 35
      case: &gathering
        issuer: Gathering
        methodology: moodys-midstream
        facts: {mlp: yes, business_profile: Ba, financial_policy: A}
        years:
          2024:
            {net_ppe: 3000, ebitda: 500, interest_expense: 100, debt: 2000, ffo: 450,
             depreciation_amortization: 50, distributions: 175}

examples:
  # Weights are 75% and 25%. Net PP&E 12.1875, EBITDA 11.25, business profile 9.75, financial policy 11.25.
  - say: Scores are averaged by stake value and rounded. Ownership is averaged and not rounded.
    expect:
      opco_net_ppe_score: 12.1875
      net_ppe_score: 12
      ebitda_score: 11
      business_profile_score: 10
      business_profile_category: Baa
      financial_policy_score: 11
      average_ownership: 35%
      control_notches: 2
    fires: [composite_ratios, net_ppe_score/rounded, average_ownership/several-stakes]
    silent: [net_ppe_score/rounded/half, opco_coverage_overridden]

  # Debt 400 + 2,040 + 400 = 2,840; interest 30 + 50 + 20 = 100; received 285; coverage (800 + 400) / (625 + 175).
  # 10% x 12 + 15% x 11 + 25% x 10 + 10% x 13.08 + 20% x 20.486 + 10% x 9.375 + 10% x 11 = 12.793
  - say: Ratios are sums over sums, and distribution coverage takes each company whole.
    expect:
      ebitda_to_interest: 2.85x
      debt_to_ebitda: about 9.9649
      distribution_coverage: 1.5x
      distribution_coverage_score: 9.375
      holdco_score: about 12.793
      holdco_scorecard_outcome: Ba3

  - say: With equal values, business profile and policy both average 10.5 and go to 11, and ownership averages 30%.
    with:
      holdings:
        - {ownership: 40%, stake_value: 1000, distributions_received: 250, case: *pipelines}
        - {ownership: 20%, stake_value: 1000, distributions_received: 35, case: *gathering}
    expect: {business_profile_score: 11, financial_policy_cap: 11, average_ownership: 30%, control_notches: 3}
    fires: [business_profile_score/rounded/half, financial_policy_cap/rounded/half]

  - say: At two to one, net PP&E averages 12.5 and EBITDA 11.5, and both go to the weaker side.
    with:
      holdings:
        - {ownership: 40%, stake_value: 2000, distributions_received: 250, case: *pipelines}
        - {ownership: 20%, stake_value: 1000, distributions_received: 35, case: *gathering}
    expect: {net_ppe_score: 13, ebitda_score: 12}
    fires: [net_ppe_score/rounded/half, ebitda_score/rounded/half]

  - say: The composite cap is only typical, so it can be overridden.
    with: {overrides: {financial_policy_cap: {value: 9, reason: The larger stake is being sold.}}}
    expect: {financial_policy_score: 9}

  - say: But not to a score better than every operating company's.
    with: {overrides: {financial_policy_cap: {value: 8, reason: The sponsor is cautious.}}}
    refused: none of them is as good as 8

  - say: An average of 20.5 is not rounded up beyond the scale.
    with:
      holdings:
        - &failing
          ownership: 40%
          stake_value: 10
          distributions_received: 0
          case:
            issuer: Written-Off Pipelines
            methodology: moodys-midstream
            facts: {business_profile: Ca, financial_policy: Ca}
            years:
              2024:
                {net_ppe: 0, ebitda: -50, interest_expense: 50, debt: 900, ffo: -100, maintenance_capex: 0,
                 distributions: 0}
        - *failing
    # 25% x 20.5 + 25% x 20 + 40% x 20.5 + 10% x 20
    expect: {net_ppe_score: 20.5, ebitda_score: 20.5, holdco_score: 20.325}

  - say: Each stake needs its value.
    with:
      holdings:
        - {ownership: 40%, stake_value: 3000, distributions_received: 250, case: *pipelines}
        - {ownership: 20%, distributions_received: 35, case: *gathering}
    refused: stake_value

  - say: If no company distributes anything and they have cash to spare, coverage scores best.
    with:
      holdings:
        - &retaining
          ownership: 40%
          stake_value: 1000
          distributions_received: 0
          case:
            issuer: Retaining Pipelines
            methodology: moodys-midstream
            facts: {business_profile: Baa, financial_policy: Baa}
            years:
              2024:
                {net_ppe: 900, ebitda: 400, interest_expense: 50, debt: 900, ffo: 350, maintenance_capex: 50,
                 distributions: 0}
        - *retaining
    expect: {distribution_coverage: undefined, distribution_coverage_score: 0.5}
    fires: [distribution_coverage_score/no-distributions]

  - say: An override of one company's coverage does not reach the sums, (800 + 300) / (625 + 375), and is flagged.
    with:
      holdings:
        - {ownership: 40%, stake_value: 3000, distributions_received: 250, case: *pipelines}
        - ownership: 20%
          stake_value: 1000
          distributions_received: 35
          case:
            issuer: Terminals
            methodology: moodys-midstream
            facts: {business_profile: Baa, financial_policy: Baa}
            years:
              2024:
                {net_ppe: 900, ebitda: 400, interest_expense: 50, debt: 900, ffo: 350, maintenance_capex: 50,
                 distributions: 375}
            overrides: {distribution_coverage: {value: 0.81x, reason: Leaves out a special payout.}}
    expect: {distribution_coverage: 1.1x}
    fires: [opco_coverage_overridden]
