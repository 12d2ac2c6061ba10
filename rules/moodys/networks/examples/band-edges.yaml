# Exhibits 2, 3 and 5. The ratios are supplied, so that each can be set exactly.
base:
  facts:
    {regulatory_stability: Aa, asset_ownership: Aa, cost_recovery: A, revenue_risk: A, capital_program: Baa,
     financial_policy: Baa, ffo_interest_coverage: 5x, net_debt_to_fixed_assets: 50%, ffo_to_net_debt: 20%,
     rcf_to_net_debt: 15%}

examples:
  - say: Both sides of each edge of AICR.
    vary: aicr
    read: aicr_category
    rows:
      {5.5x: Aaa, 5.49x: Aa, 3.5x: Aa, 3.49x: A, 2x: A, 1.99x: Baa,
       1.4x: Baa, 1.39x: Ba, 1.1x: Ba, 1.09x: B, 0.9x: B, 0.89x: Caa}

  - say: Both sides of each edge of FFO interest coverage.
    vary: ffo_interest_coverage
    read: ffo_interest_coverage_category
    rows:
      {7.5x: Aaa, 7.49x: Aa, 5.5x: Aa, 5.49x: A, 4x: A, 3.99x: Baa,
       2.8x: Baa, 2.79x: Ba, 1.8x: Ba, 1.79x: B, 1.1x: B, 1.09x: Caa}

  - say: Both sides of each edge of net debt / RAB.
    vary: net_debt_to_rab
    read: net_debt_to_rab_category
    rows:
      {29.99%: Aaa, 30%: Aa, 44.99%: Aa, 45%: A, 59.99%: A, 60%: Baa,
       74.99%: Baa, 75%: Ba, 89.99%: Ba, 90%: B, 99.99%: B, 100%: Caa}

  - say: Both sides of each edge of net debt / fixed assets.
    vary: net_debt_to_fixed_assets
    read: net_debt_to_fixed_assets_category
    rows:
      {29.99%: Aaa, 30%: Aa, 44.99%: Aa, 45%: A, 59.99%: A, 60%: Baa,
       74.99%: Baa, 75%: Ba, 89.99%: Ba, 90%: B, 99.99%: B, 100%: Caa}

  - say: Both sides of each edge of FFO / net debt.
    vary: ffo_to_net_debt
    read: ffo_to_net_debt_category
    rows:
      {35%: Aaa, 34.99%: Aa, 26%: Aa, 25.99%: A, 18%: A, 17.99%: Baa,
       11%: Baa, 10.99%: Ba, 5%: Ba, 4.99%: B, 0%: B, -0.01%: Caa}

  - say: Both sides of each edge of RCF / net debt.
    vary: rcf_to_net_debt
    read: rcf_to_net_debt_category
    rows:
      {30%: Aaa, 29.99%: Aa, 21%: Aa, 20.99%: A, 14%: A, 13.99%: Baa,
       7%: Baa, 6.99%: Ba, 1%: Ba, 0.99%: B, -4%: B, -4.01%: Caa}

  - say: Both sides of each edge of the minimum DSCR.
    set: {financing: project, minimum_dscr: 1.25x, average_dscr: 1.4x, clcr: 1.8x}
    vary: minimum_dscr
    read: minimum_dscr_category
    rows:
      {3x: Aaa, 2.99x: Aa, 1.55x: Aa, 1.54x: A, 1.35x: A, 1.34x: Baa,
       1.2x: Baa, 1.19x: Ba, 1.1x: Ba, 1.09x: B, 1x: B, 0.99x: Caa}

  - say: Both sides of each edge of the average DSCR.
    set: {financing: project, minimum_dscr: 1.25x, average_dscr: 1.4x, clcr: 1.8x}
    vary: average_dscr
    read: average_dscr_category
    rows:
      {3x: Aaa, 2.99x: Aa, 2x: Aa, 1.99x: A, 1.5x: A, 1.49x: Baa,
       1.3x: Baa, 1.29x: Ba, 1.15x: Ba, 1.14x: B, 1x: B, 0.99x: Caa}

  - say: Both sides of each edge of CLCR.
    set: {financing: project, minimum_dscr: 1.25x, average_dscr: 1.4x, clcr: 1.8x}
    vary: clcr
    read: clcr_category
    rows:
      {4.5x: Aaa, 4.49x: Aa, 3x: Aa, 2.99x: A, 2x: A, 1.99x: Baa,
       1.35x: Baa, 1.34x: Ba, 1.2x: Ba, 1.19x: B, 1.1x: B, 1.09x: Caa}

  - say: Both sides of each edge of the capex guide.
    vary: capex_share
    read: capex_share_guide
    rows:
      {3.99%: Aaa, 4%: Aa, 5.99%: Aa, 6%: A, 7.99%: A, 8%: Baa,
       11.99%: Baa, 12%: Ba, 19.99%: Ba, 20%: B, 29.99%: B, 30%: Caa}

  - say: A score on a boundary takes the weaker outcome.
    case: {facts: {score: 10}}
    vary: score
    read: outcome
    rows:
      {1.499: Aaa, 1.5: Aa1, 2.499: Aa1, 2.5: Aa2, 3.499: Aa2, 3.5: Aa3,
       4.499: Aa3, 4.5: A1, 5.499: A1, 5.5: A2, 6.499: A2, 6.5: A3,
       7.499: A3, 7.5: Baa1, 8.499: Baa1, 8.5: Baa2, 9.499: Baa2, 9.5: Baa3,
       10.499: Baa3, 10.5: Ba1, 11.499: Ba1, 11.5: Ba2, 12.499: Ba2, 12.5: Ba3,
       13.499: Ba3, 13.5: B1, 14.499: B1, 14.5: B2, 15.499: B2, 15.5: B3,
       16.499: B3, 16.5: Caa1, 17.499: Caa1, 17.5: Caa2, 18.499: Caa2, 18.5: Caa3}

  - say: Each category of regulatory_stability has its points.
    vary: regulatory_stability
    read: regulatory_stability_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}

  - say: Each category of asset_ownership has its points.
    vary: asset_ownership
    read: asset_ownership_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}

  - say: Each category of cost_recovery has its points.
    vary: cost_recovery
    read: cost_recovery_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}

  - say: Each category of revenue_risk has its points.
    vary: revenue_risk
    read: revenue_risk_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}

  - say: Each category of capital_program has its points.
    vary: capital_program
    read: capital_program_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}

  - say: Each category of financial_policy has its points.
    vary: financial_policy
    read: financial_policy_score
    rows: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}
