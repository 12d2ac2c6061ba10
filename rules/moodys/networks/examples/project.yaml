base:
  facts:
    {regulatory_stability: Aa, asset_ownership: Aa, cost_recovery: A, revenue_risk: A, capital_program: Baa,
     financial_policy: Baa, financing: project, cfads: [110, 121, 133.1], debt_service: [100, 55],
     debt_service_reserve: 20, project_debt: 128, cost_of_debt: 10%}

examples:
  # DSCRs are 1.1 and 2.2; the year after maturity counts only in CLCR, which is (3 x 100 + 20) / 128.
  # Weights: Aa 20, A 45, Baa 20 x 1.15 and Ba 15 x 2. (60 + 270 + 207 + 360) / 118 = 7.6017
  - say: The average DSCR is the mean of the yearly ratios, not 231 / 155. No yearly figures are needed.
    expect:
      {minimum_dscr: 1.1x, average_dscr: 1.65x, cfads_present_value: 300, clcr: 2.5x, score: about 7.6017,
       outcome: Baa1}
    silent: [debt_service_repays_debt, minimum_within_average, project_figures_unused]

  - say: Zeros after maturity change nothing.
    with: {facts: {debt_service: [100, 55, 0]}}
    expect: {minimum_dscr: 1.1x, average_dscr: 1.65x, clcr: 2.5x}

  - say: A year of grace is left out, which leaves 121 / 55 and 133.1 / 110. Its cash flow still counts in CLCR.
    with: {facts: {debt_service: [0, 55, 110]}}
    expect: {minimum_dscr: 1.21x, average_dscr: 1.705x, clcr: 2.5x}
    fires: [yearly_dscr/years-without-payment]

  - say: CFADS is cash flow less maintenance capex.
    set: {cfads: null}
    with: {facts: {projected_cfo: [120, 131, 143.1], projected_maintenance_capex: [10, 10, 10]}}
    expect: {minimum_dscr: 1.1x, clcr: 2.5x}

  - say: Transfers from a timing reserve are added, and transfers to it deducted.
    set: {cfads: null}
    with:
      facts:
        {projected_cfo: [140, 131, 143.1], projected_maintenance_capex: [10, 30, 10],
         timing_reserve_transfers: [-20, 20, 0]}
    expect: {minimum_dscr: 1.1x, average_dscr: 1.65x, clcr: 2.5x}

  - say: The parts must cover the same years.
    set: {cfads: null}
    with: {facts: {projected_cfo: [120, 131, 143.1], projected_maintenance_capex: [10, 10]}}
    refused: differ in length

  - say: Maintenance capex is not taken as zero.
    set: {cfads: null}
    with: {facts: {projected_cfo: [120, 131, 143.1]}}
    refused: projected_maintenance_capex

  - {say: The forecast must reach maturity., with: {facts: {cfads: [110]}}, refused: end of the concession}
  - {say: Some debt service must be due., with: {facts: {debt_service: [0, 0]}}, refused: zero in every year}
  - {say: The reserve is not taken as zero., set: {debt_service_reserve: null}, refused: debt_service_reserve}
  - {say: A project has debt., set: {project_debt: 0}, refused: project_debt}

  - say: A project that meets both conditions is scored.
    set: {fully_amortizing: yes, creditor_protections: yes}
    expect: {outcome: Baa1}

  - say: Debt that does not amortize is scored as corporate.
    set: {fully_amortizing: no}
    refused: financing to corporate

  - {say: So is debt with few protections., set: {creditor_protections: no}, refused: financing to corporate}

  - {say: Debt service of 155 cannot repay 156., set: {project_debt: 156}, fires: [debt_service_repays_debt]}

  - say: A supplied minimum above the average is flagged.
    set: {debt_service: null, minimum_dscr: 1.5x, average_dscr: 1.4x}
    expect: {minimum_dscr_category: A, average_dscr_category: Baa}
    fires: [minimum_within_average]

  - say: A project's corporate figures are not scored, and its capex needs an asset base. Both are flagged.
    with: {years: {2024: {debt: 128, ffo: 50, capex: 5}}}
    expect: {score: about 7.6017}
    fires: [corporate_figures_unused, capex_without_asset_base]
