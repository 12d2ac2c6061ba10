base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶64, ¶66: a lease that ratepayers bear in full changes no measure."
    set:
      {operating_lease_liabilities: 700, operating_lease_cost: 100, operating_lease_rate: 7%,
       ppa_lease_liabilities: 700, ppa_ratepayer_share: 100%}
    expect:
      {adjusted_debt: 1000, adjusted_ebitda: 500, adjusted_ebit: 300, adjusted_depreciation: 200, adjusted_ffo: 400,
       adjusted_interest_expense: 60, adjusted_cfo: 380, adjusted_total_assets: 2500, adjusted_dcf: 100}
    silent: [ppa_lease_cost_stays_out]
  - say: Ratepayers bear 300 of leases of 800, so five eighths of the cost of 160 and the interest of 40 are left.
    set:
      {operating_lease_liabilities: 800, operating_lease_cost: 160, operating_lease_rate: 5%,
       ppa_lease_liabilities: 400, ppa_ratepayer_share: 75%}
    expect: {adjusted_debt: 1500, adjusted_ebitda: 600, adjusted_interest_expense: 85, adjusted_cfo: 455}
  - say: With 200 left a year earlier and 500 now, interest is 5% of their average.
    with:
      years:
        2023: {operating_lease_liabilities: 600, ppa_lease_liabilities: 400, ppa_ratepayer_share: 100%}
        2024:
          {operating_lease_liabilities: 800, operating_lease_cost: 160, operating_lease_rate: 5%,
           ppa_lease_liabilities: 400, ppa_ratepayer_share: 75%}
    expect: {adjusted_interest_expense: 77.5}
  - say: The contracts' own cost of 40 replaces their share, so 160 - 30 is added back.
    set:
      {operating_lease_liabilities: 800, operating_lease_cost: 160, operating_lease_rate: 5%,
       ppa_lease_liabilities: 400, ppa_ratepayer_share: 75%, ppa_lease_cost: 40}
    expect: {adjusted_ebitda: 630, adjusted_interest_expense: 85}
  - say: Off the balance sheet, 40% of leases worth 100 is left in debt and assets, with 40% of 107 and of 7.
    set:
      {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0, ppa_lease_liabilities: 80,
       ppa_ratepayer_share: 75%}
    expect: {adjusted_debt: 1040, adjusted_total_assets: 2540, adjusted_ebitda: 542.8, adjusted_interest_expense: 62.8}
  - say: Under IFRS 16, half of a cost of 60 returns to operating costs, and half of its interest of 20 leaves interest.
    set:
      {lease_liabilities: 400, leases_in_debt: yes, ppa_lease_liabilities: 400, ppa_ratepayer_share: 50%,
       ppa_lease_cost: 60, ppa_lease_interest: 20}
    expect: {adjusted_debt: 800, adjusted_ebitda: 470, adjusted_ebit: 290, adjusted_ffo: 380, adjusted_cfo: 360}
    silent: [ppa_lease_cost_stays_out]
  - say: Without that cost only debt can change, which is pointed out.
    set: {lease_liabilities: 400, leases_in_debt: yes, ppa_lease_liabilities: 400, ppa_ratepayer_share: 50%}
    expect: {adjusted_debt: 800, adjusted_ebitda: 500}
    fires: [ppa_lease_cost_stays_out]

  - say: A contract that adds no debt cannot count twice.
    set: {lease_liabilities: 100, leases_in_debt: no, ppas: [{name: Solar, recovery: adjustment_mechanism}]}
    silent: [ppas_may_be_in_leases]
  - say: Nor can one beside leases of zero.
    set:
      lease_liabilities: 0
      leases_in_debt: no
      ppas: [{name: Plant, capacity_payments: [107], recovery: base_rates}]
    silent: [ppas_may_be_in_leases]
  - say: Nor one beside leases that are said to hold no power contracts.
    set:
      lease_liabilities: 100
      leases_in_debt: no
      ppa_lease_liabilities: 0
      ppas: [{name: Plant, capacity_payments: [107], recovery: base_rates}]
    expect: {adjusted_debt: 1150}
    silent: [ppas_may_be_in_leases]
  - say: Nor one that the analyst has found to be outside the leases.
    set:
      lease_liabilities: 100
      leases_in_debt: no
      leases_exclude_ppas: yes
      ppas: [{name: Plant, capacity_payments: [107], recovery: base_rates}]
    silent: [ppas_may_be_in_leases]
  - say: Interest above the whole lease cost is pointed out.
    set:
      {lease_liabilities: 400, leases_in_debt: yes, ppa_lease_liabilities: 400, ppa_ratepayer_share: 50%,
       ppa_lease_cost: 20, ppa_lease_interest: 60}
    fires: [ppa_lease_interest_fits]
