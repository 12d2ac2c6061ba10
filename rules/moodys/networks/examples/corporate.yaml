# The base is company A of Exhibit 6. Its judgements and dividends are made up.
base:
  facts:
    {regulatory_stability: Aa, asset_ownership: Aa, cost_recovery: A, revenue_risk: A, capital_program: Baa,
     financial_policy: Baa}
  years:
    2024: {rab: 1000, debt: 600, cash: 0, interest_expense: 30, dividends: 20, ffo: 70, regulatory_depreciation: 40}

examples:
  # Weights: Aa 20, A 30 and Baa 50 x 1.15 = 57.5. (20 x 3 + 30 x 6 + 57.5 x 9) / 107.5 = 7.0465
  - say: Company A of Exhibit 6.
    expect:
      {capital_charges: 40, aicr: 2x, ffo_interest_coverage: about 3.3, ffo_to_net_debt: about 0.12,
       net_debt_to_rab: 60%,
       rcf_to_net_debt: about 0.0833, score: about 7.0465, outcome: A3, ffo_interest_coverage_score: absent}
    fires: [scores_aicr/capital-charges-given, scores_rab/rab-given, fewer_than_three_years]

  - say: Company B has faster depreciation, and the same AICR.
    set: {ffo: 110, regulatory_depreciation: 80}
    expect: {capital_charges: 80, aicr: 2x, ffo_interest_coverage: about 4.7, ffo_to_net_debt: about 0.18}

  - say: Company C has more fast money, and the same AICR.
    set: {ffo: 90, excess_fast_money: 20}
    expect: {capital_charges: 60, aicr: 2x, ffo_interest_coverage: 4x, ffo_to_net_debt: 15%}

  - say: Company D has profiled revenue, and the same AICR.
    set: {ffo: 80, excess_profiled_revenue: 10}
    expect: {capital_charges: 50, aicr: 2x, ffo_interest_coverage: about 3.7, ffo_to_net_debt: about 0.13}

  - say: In a later year the profiling is negative, and is added back.
    set: {ffo: 60, excess_profiled_revenue: -10}
    expect: {capital_charges: 30, aicr: 2x}

  - say: Capital charges of zero count as given, so AICR of 100 / 30 is scored, as A.
    set: {regulatory_depreciation: null, capital_charges: 0}
    expect: {scores_aicr: yes, aicr_score: 6, ffo_interest_coverage_score: absent}

  - say: With no capital charges the same 100 / 30 is scored as FFO cover, as Baa.
    set: {regulatory_depreciation: null}
    expect: {scores_aicr: no, aicr: absent, ffo_interest_coverage_score: 9}

  - say: Capital charges must agree with their parts.
    with: {years: {2024: {capital_charges: 41}}}
    refused: capital_charges

  - say: Accretion comes off interest in AICR alone, (70 + 20 - 40) / 20.
    set: {non_cash_accretion: 10}
    expect: {aicr: 2.5x, ffo_interest_coverage: about 3.33, ffo_to_net_debt: about 0.1167}

  - say: Accretion leaves FFO cover at 100 / 30, and the analyst is told.
    set: {non_cash_accretion: 10, regulatory_depreciation: null}
    expect: {ffo_interest_coverage: about 3.33}
    fires: [accretion_not_scored]

  - {say: Accretion cannot exceed interest., set: {non_cash_accretion: 31}, refused: accretion}

  - say: With both asset bases, RAB is scored and the other is shown.
    set: {fixed_assets: 1500}
    expect: {net_debt_to_rab_score: 9, net_debt_to_fixed_assets: 40%, net_debt_to_fixed_assets_score: absent}

  - say: With no RAB, fixed assets are scored.
    set: {rab: null, fixed_assets: 1500}
    expect: {scores_rab: no, net_debt_to_fixed_assets_score: 3, net_debt_to_rab: absent}

  - {say: One asset base is needed., set: {rab: null}, refused: fixed_assets}
  - {say: An asset base of zero is refused., set: {rab: 0}, refused: rab}
  - {say: Missing cash is not taken as zero., set: {cash: null}, refused: cash}
  - {say: Negative debt is refused., set: {debt: -1}, refused: debt}

  - say: Three years are averaged before dividing, giving 1500 / 3000, 240 / 1500, 180 / 1500 and (240 + 80 - 120) / 80.
    with:
      years:
        2022:
          rab: 1000
          debt: 500
          cash: 100
          interest_expense: 25
          dividends: 20
          ffo: 90
          regulatory_depreciation: 40
        2023: {rab: 1000, debt: 500, cash: 0, interest_expense: 25, dividends: 20, ffo: 80, capital_charges: 40}
    expect: {net_debt_to_rab: 50%, ffo_to_net_debt: 16%, rcf_to_net_debt: 12%, aicr: 2.5x}
    fires: [ratios_are_averaged]

  - say: Capital charges given for one averaged year are needed for the others.
    with: {years: {2023: {rab: 1000, debt: 500, cash: 0, interest_expense: 25, dividends: 20, ffo: 80}}}
    refused: capital_charges

  - say: Leaving them out of the scored year does not quietly change the ratio.
    set: {regulatory_depreciation: null}
    with:
      years: {2023: {rab: 1000, debt: 500, cash: 0, interest_expense: 25, dividends: 20, ffo: 80, capital_charges: 40}}
    refused: every averaged year to score AICR

  - say: Nor does leaving out RAB.
    set: {rab: null, fixed_assets: 1500}
    with:
      years:
        2023:
          {rab: 1000, fixed_assets: 1500, debt: 500, cash: 0, interest_expense: 25, dividends: 20, ffo: 80,
           capital_charges: 40}
    refused: Give rab for every averaged year

  - say: The analyst may override the choice of ratio, with a reason.
    set: {fixed_assets: 1500}
    with: {overrides: {scores_rab: {value: no, reason: RAB leaves out work in progress that earns a return.}}}
    expect: {net_debt_to_fixed_assets_score: 3, net_debt_to_rab: 60%, net_debt_to_rab_score: absent}

  - say: Net cash with positive FFO and RCF scores Aaa on both.
    set: {cash: 601}
    expect: {ffo_to_net_debt_category: Aaa, rcf_to_net_debt_category: Aaa, net_debt_to_rab_category: Aaa}
    fires: [ffo_to_net_debt_category/net-cash-and-positive-ffo, rcf_to_net_debt_category/net-cash-and-positive-rcf]

  - say: Net cash with negative FFO and RCF scores B, not Caa, though the ratios are large and positive.
    set: {cash: 601, ffo: -1}
    expect: {ffo_to_net_debt: 100%, ffo_to_net_debt_category: B, rcf_to_net_debt_category: B}
    fires: [ffo_to_net_debt_category/net-cash-and-negative-ffo, rcf_to_net_debt_category/net-cash-and-negative-rcf]

  - say: Net debt with negative FFO and RCF scores Caa.
    set: {cash: 599, ffo: -1}
    expect: {ffo_to_net_debt_category: Caa, rcf_to_net_debt_category: Caa}

  - say: Zero net debt counts as net cash.
    set: {cash: 600}
    expect: {ffo_to_net_debt: undefined, ffo_to_net_debt_category: Aaa, rcf_to_net_debt_category: Aaa}
    fires:
      - ffo_to_net_debt_category/net-cash-and-positive-ffo/zero-net-debt
      - rcf_to_net_debt_category/net-cash-and-positive-rcf/zero-net-debt

  - say: Zero cash flow counts as negative.
    set: {cash: 700, ffo: 0, dividends: 0}
    expect: {ffo_to_net_debt_category: B, rcf_to_net_debt_category: B}
    fires:
      - ffo_to_net_debt_category/net-cash-and-negative-ffo/zero-net-debt-or-ffo
      - rcf_to_net_debt_category/net-cash-and-negative-rcf/zero-net-debt-or-rcf

  - say: A supplied negative ratio is scored on its grid, with a warning.
    set: {dividends: null, rcf_to_net_debt: -25%}
    expect: {rcf_to_net_debt_category: Caa}
    fires: [supplied_ratio_may_hide_net_cash]

  - say: So is a supplied positive ratio when the balance sheet shows net cash.
    set: {dividends: null, cash: 700, rcf_to_net_debt: 25%}
    expect: {rcf_to_net_debt_category: Aa}
    fires: [supplied_ratio_may_hide_net_cash]

  - say: With no cash interest, AICR scores Aaa if FFO exceeds capital charges.
    set: {non_cash_accretion: 30, ffo: 41}
    expect: {aicr: undefined, aicr_category: Aaa}
    fires: [aicr_category/no-interest]

  - say: It scores Caa if FFO does not.
    set: {interest_expense: 0, ffo: 40}
    expect: {aicr_category: Caa}
    fires: [aicr_category/no-interest/no-cash-flow]

  - say: With no interest, FFO cover scores Aaa if FFO is positive, and Caa if not.
    set: {interest_expense: 0, regulatory_depreciation: null}
    vary: ffo
    read: ffo_interest_coverage_category
    rows: {1: Aaa, 0: Caa, -1: Caa}

  - {say: Interest with no debt is flagged., set: {debt: 0}, fires: [interest_without_debt]}

  - say: Capex of 120 is 12% of RAB, which suggests Ba and leaves the score alone.
    set: {capex: 120, fixed_assets: 2000}
    expect: {capex_share: 12%, capex_share_guide: Ba, capital_program_score: 9, score: about 7.0465}
    fires: [capex_is_guidance, capex_share_on_edge]

  - say: With no RAB, capex is set against fixed assets.
    set: {capex: 100, rab: null, fixed_assets: 2000}
    expect: {capex_share: 5%, capex_share_guide: Aa}
    silent: [capex_share_on_edge]

  - {say: Negative FFO is a point for review., set: {ffo: -1}, fires: [negative_cash_flow]}
  - {say: Zero is not., set: {ffo: 0}, silent: [negative_cash_flow]}

  - say: A window of four years is not called a three-year average. (30 + 3 x 70) / 4 = 60, over 600.
    with:
      average_years: 4
      years:
        2021: {rab: 1000, debt: 600, cash: 0, interest_expense: 30, dividends: 20, ffo: 30, capital_charges: 40}
        2022: {rab: 1000, debt: 600, cash: 0, interest_expense: 30, dividends: 20, ffo: 70, capital_charges: 40}
        2023: {rab: 1000, debt: 600, cash: 0, interest_expense: 30, dividends: 20, ffo: 70, capital_charges: 40}
    expect: {ffo_to_net_debt: 10%}
    fires: [more_than_three_years]
    silent: [ratios_are_averaged, fewer_than_three_years]
