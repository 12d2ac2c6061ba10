# Exhibit 4, placed on a refiner. Capacity, throughput, equity, other fixed charges and judgements are made up.
base:
  facts: {influence: moderate, stability: low, influence_notches: 4, financial_policy: B}
  years:
    2024: {debt: 2000, cash: 200, interest_expense: 130, dividends: 25, other_fixed_charges: 10}
  holdings:
    - ownership: 35%
      rating: Baa1
      distributions_received: 156
      stake_value: 5000
      case:
        issuer: Operating Company
        methodology: moodys-refining
        facts: {crude_capacity_kbpd: 1200, large_refineries: 6, business_profile: Baa, financial_policy: Baa}
        committee: {rating: Baa2}
        years:
          2023: {capitalization: 22000}
          2024:
            {debt: 10000, cash: 500, capitalization: 22000, equity: 12000, revenue: 9000, ebitda: 3100, ebit: 2750,
             interest_expense: 500, other_fixed_charges: 100, ffo: 2655, dividends: 455, cfo: 2500, capex: 750,
             throughput_mmbbl: 400}

examples:
  - say: The consolidated figures are those printed.
    expect:
      {consolidated_debt: 5500, consolidated_cash: 375, consolidated_capitalization: 7700, consolidated_revenue: 3150,
       consolidated_ebitda: 1085, consolidated_ebit: about 963, consolidated_interest_expense: 305,
       consolidated_ffo: about 799, consolidated_rcf: about 774, consolidated_cfo: 745, consolidated_capex: about 263,
       consolidated_fcf: about 458}

  - say: The consolidated ratios are those printed.
    expect:
      consolidated_debt_to_ebitda: about 5.1
      consolidated_debt_to_capitalization: about 0.71
      consolidated_rcf_to_debt: about 0.14
      consolidated_ffo_to_debt: about 0.15
      consolidated_fcf_to_debt: about 0.08
      consolidated_ebit_to_interest: about 3.2
      consolidated_ebitda_to_interest: about 3.6
      consolidated_ebitda_less_capex_to_interest: about 2.7
      consolidated_ffo_interest_coverage: about 3.6

  - say: The operating company's own figures and ratios are those printed.
    expect:
      holdings[1].opco_rcf: 2200
      holdings[1].opco_fcf: 1295
      holdings[1].opco_debt_to_ebitda: about 3.2
      holdings[1].opco_debt_to_capitalization: about 0.45
      holdings[1].opco_rcf_to_debt: 22%
      holdings[1].opco_ffo_to_debt: about 0.27
      holdings[1].opco_fcf_to_debt: about 0.13
      holdings[1].opco_ebit_to_interest: 5.5x
      holdings[1].opco_ebitda_to_interest: 6.2x
      holdings[1].opco_ebitda_less_capex_to_interest: 4.7x
      holdings[1].opco_ffo_interest_coverage: about 6.3

  - say: The appendix's other ratios follow its definitions.
    expect:
      consolidated_net_debt_to_ebitda: about 4.7235        # 5125 / 1085
      consolidated_rcf_to_net_debt: about 0.1511           # 774.25 / 5125
      consolidated_cfo_to_net_debt: about 0.1454           # 745 / 5125
      consolidated_rcf_to_capex: about 2.9495              # 774.25 / 262.5
      consolidated_rcf_less_capex_to_debt: about 0.0930    # 511.75 / 5500
      consolidated_fixed_charge_coverage: 3.1x             # 1085 / (305 + 35 + 10)
      consolidated_equity_to_capitalization: about 0.2857  # (4200 - 2000) / 7700
      consolidated_revenue_to_debt: about 0.5727           # 3150 / 5500

  # Policy falls 6 points at 20%. Cover and Debt / EBITDA fall 3 points and Debt / capitalization 6, each at 5%.
  - say: Refining's own rules score the consolidated ratios, two notches lower. Baa1 less 2, 1 and 4 is B2.
    expect:
      {debt_to_ebitda: about 5.0691, debt_to_capitalization: about 0.7143, rcf_to_debt: about 0.1408,
       ebit_to_interest: about 3.1557, opco_scorecard_outcome: Baa2, holdco_scorecard_outcome: Ba1, outcome: B2,
       aicr: absent}
    silent: [policy_is_not_scored, distributions_above_share, influence_differs_from_size]

  - say: Profitability stays the operating company's, 2750 / 400 and 2750 / 22000, and is not worked out again.
    expect:
      holdings[1].case.ebit_per_barrel: 6.875
      holdings[1].case.ebit_to_average_capitalization: 12.5%
      holdings[1].rescored.ebit_per_barrel: absent
      holdings[1].rescored.ebit_to_average_capitalization: absent

  - say: The stake's Baa1 is not the Baa2 that its own case records, which is flagged.
    fires: [rating_differs_from_case]

  - say: Cover is 156 / 130 and loan-to-value 2000 / 5000.
    expect: {distribution_cover: 1.2x, loan_to_value: 40%}

  - say: Financial policy is capped at the operating company's Baa.
    vary: financial_policy
    read: holdings[1].stake_financial_policy
    rows: {Aaa: Baa, A: Baa, Baa: Baa, Ba: Ba, Ca: Ca}

  - say: A holding company with no debt and the same policy loses nothing on the scorecard.
    set: {debt: 0, interest_expense: 0, dividends: 159.25, financial_policy: Baa}
    expect: {rcf_to_debt: 22%, scorecard_gap: 0, outcome_before_notching: Baa1}

  - {say: A refiner's holder needs a financial policy., set: {financial_policy: null}, refused: financial_policy}
  - {say: The holding company's debt is not taken as zero., set: {debt: null}, refused: debt}
  - say: Its cash is not needed for a refiner.
    set: {cash: null}
    expect: {outcome: B2, consolidated_net_debt: absent}

  - say: An outcome given beside the case must agree with it.
    with: {facts: {holdco_scorecard_outcome: Baa3}}
    refused: overrides
