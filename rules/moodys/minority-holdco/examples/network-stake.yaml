# The network is company A of the networks methodology's Exhibit 6. It scores 7.0465, which is A3.
base:
  facts: {influence: strong, stability: high, financial_policy: Ba}
  years: {2024: {debt: 100, cash: 20, interest_expense: 4, dividends: 2}}
  holdings:
    - ownership: 40%
      rating: Baa1
      case:
        issuer: Network
        methodology: moodys-networks
        facts:
          {regulatory_stability: Aa, asset_ownership: Aa, cost_recovery: A, revenue_risk: A, capital_program: Baa,
           financial_policy: Baa}
        years:
          2024: {debt: 600, cash: 0, interest_expense: 30, dividends: 20, ffo: 70,
                 rab: 1000, regulatory_depreciation: 40}

examples:
  # FFO 28 - 4, interest 12 + 4, capital charges 16, net debt 240 + 80, RAB 400.
  # Weights: Aa 20, A 20, Baa 20 x 1.15 and Ba 40 x 2. (60 + 120 + 207 + 960) / 143 = 9.4196
  - say: RAB and capital charges are taken pro rata, and the over-weighting is worked out again.
    expect:
      {consolidated_rab: 400, consolidated_capital_charges: 16, aicr: 1.5x, net_debt_to_rab: 80%, ffo_to_net_debt: 7.5%,
       rcf_to_net_debt: 6.875%, "holdings[1].rescored.score": about 9.4196, holdco_scorecard_outcome: Baa2,
       outcome: Ba2}

  - say: A network with no capital charges or RAB stays on FFO cover and fixed assets, 40 / 16 and 320 / 800.
    with:
      holdings:
        - ownership: 40%
          rating: Baa1
          case:
            issuer: Network
            methodology: moodys-networks
            facts:
              {regulatory_stability: Aa, asset_ownership: Aa, cost_recovery: A, revenue_risk: A, capital_program: Baa,
               financial_policy: Baa}
            years:
              2024: {debt: 600, cash: 0, interest_expense: 30, dividends: 20, ffo: 70,
                     fixed_assets: 2000}
    expect: {ffo_interest_coverage: 2.5x, net_debt_to_fixed_assets: 40%, aicr: absent, consolidated_fixed_assets: 800}

  - say: Accretion is taken pro rata too, giving (24 + 12 - 16) / 12.
    with:
      holdings:
        - ownership: 40%
          rating: Baa1
          case:
            issuer: Network
            methodology: moodys-networks
            facts:
              {regulatory_stability: Aa, asset_ownership: Aa, cost_recovery: A, revenue_risk: A, capital_program: Baa,
               financial_policy: Baa}
            years:
              2024: {debt: 600, cash: 0, interest_expense: 30, dividends: 20, ffo: 70,
                     rab: 1000, capital_charges: 40, non_cash_accretion: 10}
    expect: {aicr: about 1.6667}

  - say: The network's uplift of one is in both outcomes.
    with:
      holdings:
        - ownership: 40%
          rating: Baa1
          case:
            issuer: Network
            methodology: moodys-networks
            facts:
              {regulatory_stability: Aa, asset_ownership: Aa, cost_recovery: A, revenue_risk: A, capital_program: Baa,
               financial_policy: Baa, structural_uplift: 1}
            years:
              2024: {debt: 600, cash: 0, interest_expense: 30, dividends: 20, ffo: 70,
                     rab: 1000, regulatory_depreciation: 40}
    expect: {opco_scorecard_outcome: A2, holdco_scorecard_outcome: Baa1, outcome: Ba2}
    fires: [own_notching_is_kept]

  - {say: Net debt needs the holding company's cash., set: {cash: null}, refused: cash}

  # Weights: Aa 20, A 20, Baa 20 x 1.15, Ba 30 x 2 and Caa 10 x 5. (60 + 120 + 207 + 720 + 900) / 173 = 11.6012
  - say: The networks scorecard has no Ca, so a policy of Ca scores Caa.
    set: {financial_policy: Ca}
    expect: {"holdings[1].rescored.score": about 11.6012}
    fires: [stake_financial_policy/no-ca-for-networks]

  - say: Policy is capped at the network's score of 15, which is B, where that was overridden.
    with:
      holdings:
        - ownership: 40%
          rating: Baa1
          case:
            issuer: Network
            methodology: moodys-networks
            facts:
              {regulatory_stability: Aa, asset_ownership: Aa, cost_recovery: A, revenue_risk: A, capital_program: Baa,
               financial_policy: Baa}
            overrides: {financial_policy_score: {value: 15, reason: A large payout is planned.}}
            years:
              2024: {debt: 600, cash: 0, interest_expense: 30, dividends: 20, ffo: 70,
                     rab: 1000, regulatory_depreciation: 40}
    expect: {"holdings[1].stake_financial_policy": B, "holdings[1].rescored.financial_policy_score": 15}

  # A pound is 1.5 dollars and a euro 1.2, so the network's 600 and 1000 in pounds are 750 and 1250 in euros.
  - say: A network in pounds is converted to the holding company's euros, giving (300 + 80) / 500.
    with:
      currency: EUR
      facts: {usd_rate: 1.2}
      holdings:
        - ownership: 40%
          rating: Baa1
          case:
            issuer: Network
            methodology: moodys-networks
            currency: GBP
            facts:
              {regulatory_stability: Aa, asset_ownership: Aa, cost_recovery: A, revenue_risk: A, capital_program: Baa,
               financial_policy: Baa, usd_rate: 1.5}
            years:
              2024: {debt: 600, cash: 0, interest_expense: 30, dividends: 20, ffo: 70,
                     rab: 1000, regulatory_depreciation: 40}
    expect: {consolidated_debt: 400, net_debt_to_rab: 76%}

  - {say: Two currencies need their rate., with: {currency: EUR}, refused: usd_rate}

  - say: A project's ratios cannot be consolidated, and the refusal says what to give instead.
    with:
      holdings:
        - ownership: 40%
          rating: Baa1
          case:
            issuer: Network
            methodology: moodys-networks
            facts:
              {regulatory_stability: Aa, asset_ownership: Aa, cost_recovery: A, revenue_risk: A, capital_program: Baa,
               financial_policy: Baa, financing: project, minimum_dscr: 1.3x, average_dscr: 1.4x, clcr: 2x}
    refused: holdco_outcome

  # 90% of the holding company's figures go to the utility: 240 / 2100, 324 / 84, 222 / 2100 and 70%, which is Baa2.
  # 10% go to the network: 1.5x, 85%, 24 / 340 and 22 / 340, which is Baa2. Each loses two notches from A3.
  - say: Two stakes share the holding company's figures by distributions. 90% of Baa1 and 10% of Ba2 is 8.4, or Baa1.
    set: {debt: 1000, cash: 0, interest_expense: 40, dividends: 20}
    with:
      holdings:
        - ownership: 40%
          rating: A2
          distributions_received: 72
          case:
            issuer: Utility
            methodology: moodys-utilities
            facts:
              {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
               recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa}
            years:
              2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
        - ownership: 40%
          rating: Baa3
          distributions_received: 8
          case:
            issuer: Network
            methodology: moodys-networks
            facts:
              {regulatory_stability: Aa, asset_ownership: Aa, cost_recovery: A, revenue_risk: A, capital_program: Baa,
               financial_policy: Baa}
            years:
              2024: {debt: 600, cash: 0, interest_expense: 30, dividends: 20, ffo: 70,
                     rab: 1000, regulatory_depreciation: 40}
    expect:
      {"holdings[1].stake_debt": 2100, "holdings[2].stake_debt": 340, consolidated_debt: 2440, composite_position: 8.4,
       opco_rating: A2, outcome_before_notching: Baa1, outcome: Baa3, distribution_cover: 2x, cfo_to_debt: absent}
