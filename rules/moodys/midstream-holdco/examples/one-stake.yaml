base:
  facts: {control: moderate, financial_policy: A, adjusted_opco_profile: Ba1}
  years: {2024: {debt: 400, interest_expense: 30}}
  holdings:
    - ownership: 35%
      rating: Baa3
      distributions_received: 218.75
      case: &pipelines
        issuer: Pipelines
        methodology: moodys-midstream
        facts: {business_profile: Baa, financial_policy: Ba}
        years:
          2024:
            {net_ppe: 12500, ebitda: 1000, interest_expense: 125, debt: 5100, ffo: 900,
             maintenance_capex: 100, distributions: 625}

examples:
  # Debt is 400 + 35% x 5,100 = 2,185, and interest 30 + 35% x 125 = 73.75, against 218.75 received.
  # 10% x 11.25 + 15% x 10.5 + 25% x 9 + 10% x 12.9407 + 20% x 20.4954 + 10% x 10.2 + 10% x 12 = 12.563
  - say: With one stake, the operating company's scores carry over unrounded, and the two debt ratios are the holder's.
    expect:
      net_ppe_score: 11.25
      ebitda_score: 10.5
      business_profile_score: 9
      consolidated_debt: 2185
      consolidated_interest_expense: 73.75
      ebitda_to_interest: about 2.9661
      debt_to_ebitda: about 9.9886
      distribution_coverage: 1.28x
      distribution_coverage_score: 10.2
      holdco_score: about 12.563
      holdco_scorecard_outcome: Ba3
    fires: [distribution_coverage_score/one-stake]
    silent: [receives_more_than_its_share, interest_without_debt, opco_leverage_overridden, composite_ratios]

  - say: Financial policy scores no better than the operating company's Ba.
    vary: financial_policy
    read: financial_policy_score
    rows: {Aaa: 12, Baa: 12, Ba: 12, B: 15}

  - say: An override cannot breach that cap.
    with: {overrides: {financial_policy_score: {value: 9, reason: The sponsor is cautious.}}}
    refused: financial_policy_score

  - say: Nor can it move the cap.
    with: {overrides: {financial_policy_cap: {value: 9, reason: The sponsor is cautious.}}}
    refused: none of them is as good as 9

  - say: The cap is read after the MLP cap, and an override in the operating company's case carries over.
    with:
      holdings:
        - ownership: 35%
          distributions_received: 90
          case:
            issuer: Partners
            methodology: moodys-midstream
            facts: {mlp: yes, business_profile: Baa, financial_policy: A}
            years:
              2024:
                {net_ppe: 900, ebitda: 400, interest_expense: 50, debt: 900, ffo: 350, maintenance_capex: 50,
                 distributions: 300}
            overrides: {distribution_coverage: {value: 2x, reason: The payout has since been halved.}}
    expect: {financial_policy_score: 9, distribution_coverage: 2x, distribution_coverage_score: 7.5}

  - say: Receiving nothing scores worst on both debt ratios.
    with: {holdings: [{ownership: 35%, distributions_received: 0, case: *pipelines}]}
    expect: {debt_to_ebitda: undefined, debt_to_ebitda_score: 20.5, ebitda_to_interest_score: 20.5}
    fires: [debt_to_ebitda_score/zero-ebitda]

  - say: A holder with no debt of its own still bears 35% x 5,100 = 1,785, and its interest is queried.
    set: {debt: 0}
    expect: {debt_to_ebitda: 8.16x, debt_to_ebitda_score: 19.764}
    fires: [interest_without_debt]

  - say: With no debt or interest at either level, both ratios score best.
    set: {debt: 0, interest_expense: 0}
    with:
      holdings:
        - ownership: 35%
          distributions_received: 90
          case:
            issuer: Debt-Free Pipelines
            methodology: moodys-midstream
            facts: {business_profile: Baa, financial_policy: A}
            years:
              2024:
                {net_ppe: 900, ebitda: 400, interest_expense: 0, debt: 0, ffo: 400, maintenance_capex: 50,
                 distributions: 300}
    expect: {debt_to_ebitda_score: 0.5, ebitda_to_interest_score: 0.5}
    fires: [debt_to_ebitda_score/no-debt, ebitda_to_interest_score/no-interest]

  - say: A supplied negative Debt / EBITDA scores worst.
    set: {debt: null, debt_to_ebitda: -1x}
    expect: {debt_to_ebitda_score: 20.5}
    fires: [debt_to_ebitda_score/negative-ratio]

  - say: Receiving more than 35% x 625 = 218.75 is scored, and queried.
    with: {holdings: [{ownership: 35%, distributions_received: 219, case: *pipelines}]}
    expect: {outcome: B1}
    fires: [receives_more_than_its_share]

  - say: The scorecard is needed even though the notching does not read it.
    with: {holdings: [{ownership: 35%, case: *pipelines}]}
    refused: distributions_received

  - say: The holding company's score takes the better outcome on a boundary, as in Exhibit 6.
    set: {debt: null}
    vary: holdco_score
    read: holdco_scorecard_outcome
    rows: {10.5: Baa3, 10.501: Ba1}

  - say: An override of the operating company's Debt / EBITDA does not reach the holder's, and is flagged.
    with:
      holdings:
        - ownership: 35%
          distributions_received: 218.75
          case:
            issuer: Interest-Free Pipelines
            methodology: moodys-midstream
            facts: {business_profile: Baa, financial_policy: Ba}
            years:
              2024:
                {net_ppe: 12500, ebitda: 1000, interest_expense: 0, debt: 5100, ffo: 900, maintenance_capex: 100,
                 distributions: 625}
            overrides: {debt_to_ebitda: {value: 4x, reason: Debt has since been repaid.}}
    expect: {consolidated_debt: 2185}
    fires: [opco_leverage_overridden]

  - say: A Canadian holder of a US company bears 400 + 35% x 5,100 / 0.8 of debt, and scale stays in US dollars.
    with:
      currency: CAD
      facts: {usd_rate: 0.8}
      holdings:
        - ownership: 35%
          distributions_received: 250
          case:
            issuer: US Pipelines
            methodology: moodys-midstream
            currency: USD
            facts: {business_profile: Baa, financial_policy: Ba}
            years:
              2024:
                {net_ppe: 12500, ebitda: 1000, interest_expense: 125, debt: 5100, ffo: 900, maintenance_capex: 100,
                 distributions: 625}
    expect: {consolidated_debt: 2631.25, debt_to_ebitda: 10.525x, net_ppe_score: 11.25}
    silent: [receives_more_than_its_share]

  - say: Without a rate it is refused.
    with: {currency: CAD}
    refused: usd_rate

  - say: Liquidity sets 1,200 of sources against 1,000 of uses, and moves no score.
    set:
      {liquidity_cfo: 600, liquidity_cash: 100, liquidity_facilities: 500, liquidity_capex: 550,
       liquidity_dividends: 200, liquidity_maturities: 250}
    expect: {liquidity_surplus: 200, liquidity_cover: 1.2x, outcome: B1}
    silent: [liquidity_falls_short, liquidity_incomplete]

  - say: Liquidity given in part is not added up.
    set: {liquidity_cash: 100}
    expect: {liquidity_surplus: absent}
    fires: [liquidity_incomplete]

  - say: A profile of Ba2 stands above the holding company's scorecard, whose 12.563 is Ba3.
    set: {adjusted_opco_profile: Ba2}
    fires: [profile_above_scorecard]

  - {say: One of Ba3 does not., set: {adjusted_opco_profile: Ba3}, silent: [profile_above_scorecard]}

  - say: An operating company's override of a leverage score does not reach the holder, and is flagged.
    with:
      holdings:
        - ownership: 35%
          distributions_received: 218.75
          case:
            issuer: Opco B
            methodology: moodys-midstream
            facts: {business_profile: Baa, financial_policy: Ba}
            years:
              2024:
                {net_ppe: 12500, ebitda: 1000, interest_expense: 125, debt: 5100, ffo: 900, maintenance_capex: 100,
                 distributions: 625}
            overrides: {debt_to_ebitda_score: {value: 9, reason: Debt has since been repaid.}}
    expect: {debt_to_ebitda: about 9.9886}
    fires: [opco_leverage_overridden]
