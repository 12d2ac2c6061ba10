# Adjustments that touch the same item, or read the year before.
base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶47, ¶52: a lease that is wholly sublet adds no debt, and so no earnings or cash flow."
    set:
      {lease_payments: [100, 100, 100, 100, 100], lease_payments_thereafter: 0, sublease_terms_match: yes,
       sublease_income: [100, 100, 100, 100, 100], subtenant_investment_grade: yes}
    expect:
      {adjusted_debt: 1000, adjusted_ebitda: 500, adjusted_ffo: 400, adjusted_cfo: 380, adjusted_depreciation: 200}
    silent: [leases_look_short]
  - say: >-
      Net payments of 214 and, a year earlier, 321 are worth 200 and 300. The expense is their mean, 267.5, and interest
      is 7% of 250.
    with:
      years:
        2023:
          {lease_payments: [400, 0, 0, 0, 0], lease_payments_thereafter: 0, sublease_income: [79],
           sublease_terms_match: yes, subtenant_investment_grade: yes}
        2024:
          {lease_payments: [300, 0, 0, 0, 0], lease_payments_thereafter: 0, sublease_income: [86],
           sublease_terms_match: yes, subtenant_investment_grade: yes}
    expect: {adjusted_debt: 1200, adjusted_ebitda: 767.5, adjusted_interest_expense: 77.5, adjusted_cfo: 630}
  - say: Income that is not netted from the debt is not netted from the expense.
    set:
      {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0, sublease_income: [107],
       sublease_terms_match: no, subtenant_investment_grade: yes}
    expect: {adjusted_debt: 1100, adjusted_ebitda: 607}
  - say: With half the lease sublet, half the reported rent of 90 is added back.
    set:
      {lease_payments: [214, 0, 0, 0, 0], lease_payments_thereafter: 0, lease_rent: 90, sublease_income: [107],
       sublease_terms_match: yes, subtenant_investment_grade: yes}
    expect: {adjusted_debt: 1100, adjusted_ebitda: 545}
    silent: [lease_rent_not_used]
  - say: A sublease at a profit lowers neither debt nor EBITDA.
    set:
      {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0, sublease_income: [200],
       sublease_terms_match: yes, subtenant_investment_grade: yes}
    expect: {adjusted_debt: 1000, adjusted_ebitda: 500}
  - say: An analyst who nets a quarter of the lease debt of 200 nets a quarter of the payment of 214.
    set:
      {lease_payments: [214, 0, 0, 0, 0], lease_payments_thereafter: 0, sublease_income: [214],
       sublease_terms_match: yes, subtenant_investment_grade: yes}
    with: {overrides: {sublease_credit: {value: 50, reason: Only one subtenant is sound.}}}
    expect: {adjusted_debt: 1150, adjusted_ebitda: 660.5}
  - say: "¶47, ¶49: the three-times test does not put back what is sublet. It asks for 3 x (214 - 107)."
    set:
      {lease_payments: [214, 0, 0, 0, 0], lease_payments_thereafter: 0, sublease_income: [107],
       sublease_terms_match: yes, subtenant_investment_grade: yes, lease_commitments_next_year: 214}
    expect: {adjusted_debt: 1321, adjusted_ebitda: 607}

  - say: "¶49, ¶188: nor what ratepayers bear. They bear 150 of leases of 200, so a quarter of 3 x 100 is left."
    set:
      {lease_liabilities: 200, leases_in_debt: no, lease_commitments_next_year: 100, ppa_lease_liabilities: 200,
       ppa_ratepayer_share: 75%}
    expect: {adjusted_debt: 1075, lease_shortfall_interest: 1.75}
  - say: "¶188 changes debt alone, and the rationale says what that does to the ratios."
    set:
      {operating_lease_liabilities: 700, operating_lease_cost: 100, operating_lease_rate: 7%,
       ppa_lease_liabilities: 700, ppa_ratepayer_share: 100%}
    expect: {adjusted_debt: 1000, adjusted_ebitda: 600}
    fires: [ppa_lease_cost_stays_out]
    silent: [ppa_leases_not_split_last_year]
  - say: Leases with no power contracts in them need no ratepayers' share.
    set: {lease_liabilities: 200, leases_in_debt: no, ppa_lease_liabilities: 0}
    expect: {adjusted_debt: 1200}
    silent: [ppa_lease_cost_stays_out]
  - say: A year whose leases are not split is pointed out.
    with:
      years:
        2023: {debt: 1000, lease_liabilities: 200, leases_in_debt: no}
        2024: {lease_liabilities: 200, leases_in_debt: no, ppa_lease_liabilities: 200, ppa_ratepayer_share: 50%}
    expect: {adjusted_debt: 1100, adjusted_debt@2023: 1200}
    fires: [ppa_leases_not_split_last_year]

  - say: "¶122: interest is 4% of the average of 300 and 600, though the group's earlier debt is not given."
    with:
      years:
        2023: {captive_debt: 300}
        2024:
          {captive_assets: 720, captive_debt: 600, captive_revenue: 90, captive_expenses: 50, captive_depreciation: 0,
           captive_interest_rate: 4%, captive_tax_rate: 25%, captive_cfo: 0, captive_capex: 0}
    expect: {captive_interest_used: 18, captive_taxes_used: 5.5, adjusted_ffo: 383.5}
  - say: "¶122: last year's assets of 480 carry 400 at this year's 5x, so interest is 4% of 500."
    with:
      years:
        2023: {captive_assets: 480}
        2024:
          {captive_assets: 720, captive_leverage: 5, captive_expenses: 50, captive_depreciation: 0,
           captive_interest_rate: 4%, captive_cash_taxes: 0, captive_cfo: 0, captive_capex: 0}
    expect: {captive_interest_used: 20}
  - say: "¶122: last year's 300 is capped at the group's 200 of that year, so interest is 4% of 400."
    with:
      years:
        2023: {debt: 200, captive_debt: 300}
        2024:
          {captive_assets: 720, captive_debt: 600, captive_revenue: 90, captive_expenses: 50, captive_depreciation: 0,
           captive_interest_rate: 4%, captive_tax_rate: 25%, captive_cfo: 0, captive_capex: 0}
    expect: {captive_interest_used: 16}
  - say: A cap that halves this year's debt of 600 halves last year's 400, so interest is 4% of 250.
    with:
      years:
        2023: {captive_debt: 400}
        2024:
          {captive_assets: 720, captive_debt: 600, captive_revenue: 90, captive_expenses: 50, captive_depreciation: 0,
           captive_interest_rate: 4%, captive_tax_rate: 25%, captive_cfo: 0, captive_capex: 0}
    set: {debt: 300}
    expect: {captive_interest_used: 10}
  - say: A captive that earns 10 and pays interest of 24 pays no tax.
    with:
      years:
        2024:
          {captive_assets: 720, captive_debt: 600, captive_revenue: 90, captive_expenses: 50, captive_depreciation: 0,
           captive_interest_rate: 4%, captive_tax_rate: 25%, captive_cfo: 0, captive_capex: 0}
    set: {captive_expenses: 80}
    expect: {adjusted_cash_taxes: 50}

  - say: "¶227: half of 214 and, a year earlier, of 428 is worth 100 and 200, so interest is 7% of 150."
    with:
      years:
        2023: {charter_payments: [428]}
        2024: {charter_payments: [214], charter_expense: 400, charter_ownership_share: 50%}
    expect: {adjusted_debt: 1100, adjusted_interest_expense: 70.5}
  - say: "¶75, ¶79: last year's deal was a sale and never debt, so all of this year's 100 is new financing."
    with:
      years:
        2023: {receivables_sold: 80, securitization_is_sale: {value: yes, reason: A tax asset.}}
        2024: {receivables_sold: 100}
    expect: {adjusted_debt: 1100, adjusted_cfo: 280}
  - say: A deal that had already ended is not missed.
    with: {years: {2023: {receivables_sold: 0}}}
    silent: [securitization_not_carried_on]
  - say: "¶65: obligations that others pay for add no debt, so their accretion is not added back."
    set: {aro: 300, aro_assets: 0, aro_paid_by_others: yes, aro_accretion: 15, aro_accretion_in: operating_costs}
    expect: {adjusted_debt: 1000, adjusted_ebitda: 500, adjusted_ebit: 300, adjusted_interest_expense: 60}
  - say: "¶110: the recovery is half of the 60 that the analyst counts, not of the whole deficit."
    set:
      {benefit_obligations: 500, benefit_plan_assets: 300, tax_rate: 0%, government_revenue_share: 50%,
       fixed_price_share: 0%, cost_plus_share: 100%}
    with: {overrides: {benefit_deficit_on_debt: {value: 60, reason: The rest was funded in January.}}}
    expect: {adjusted_debt: 1030}
  - say: Tax relief above a deficit of 20 does not reduce other debt.
    set: {benefit_obligations: 120, benefit_plan_assets: 100, benefit_tax_asset: 30}
    expect: {adjusted_debt: 1000}
  - say: Nor does relief above unfunded retirement obligations of 20.
    set: {aro: 120, aro_assets: 100, aro_tax_asset: 30}
    expect: {adjusted_debt: 1000}
  - say: Inventory worth 90 after its haircut, with hedges that cost 91 to close, adds no debt.
    set:
      commodity_trader: yes
      trading_inventories:
        - {name: Oil, inventory_value: 100, marketable_share: 100%, commodity_risk: category_1, hedge_unwind_cost: 91}
    expect: {adjusted_debt: 1000}
  - say: A sublease that fails its tests needs no amounts.
    set:
      {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0, sublease_terms_match: no,
       subtenant_investment_grade: no}
    expect: {adjusted_debt: 1100, adjusted_ebitda: 607}
  - say: An override of the lease debt alone leaves the add-back of 107, which is pointed out.
    set: {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0}
    with: {overrides: {lease_debt: {value: 0, reason: The lease was cancelled in January.}}}
    expect: {adjusted_debt: 1000, adjusted_ebitda: 607}
    fires: [lease_debt_overridden_alone]
  - say: "¶53: the asset is the amount that is counted as debt, so it follows an override of that."
    set: {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0}
    with: {overrides: {operating_leases_on_debt: {value: 40, reason: Most of it was cancelled.}}}
    expect: {adjusted_debt: 1040, adjusted_total_assets: 2540}
  - say: A sublease that last year's schedule lacks leaves half of 107 in EBITDA with no debt, which is pointed out.
    with: {years: {2023: {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0}}}
    set:
      {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0, sublease_income: [107],
       sublease_terms_match: yes, subtenant_investment_grade: yes}
    expect: {adjusted_debt: 1000, adjusted_ebitda: 553.5}
    fires: [sublease_not_given_last_year]
  - say: "¶44, ¶49: leases of 200 that the analyst has raised to 400 already pass 3 x 100."
    set:
      {operating_lease_liabilities: 200, operating_lease_cost: 100, operating_lease_rate: 5%,
       lease_commitments_next_year: 100}
    with: {overrides: {us_gaap_leases_on_debt: {value: 400, reason: Renewals are certain.}}}
    expect: {adjusted_debt: 1400}
    fires: [us_gaap_lease_debt_overridden_alone]
  - say: Leases of 200 within debt, raised by 30, fall short of 3 x 100 by 70.
    set: {lease_liabilities: 200, leases_in_debt: yes, lease_commitments_next_year: 100}
    with: {overrides: {ifrs_leases_on_debt: {value: 30, reason: A service contract is a lease.}}}
    expect: {lease_shortfall: 70, adjusted_debt: 1100}
  - say: An increase that is cut from 100 to 40 bears interest of 7% of 40.
    set: {lease_liabilities: 200, leases_in_debt: yes, lease_commitments_next_year: 100}
    with: {overrides: {short_leases_on_debt: {value: 40, reason: Some stores will close.}}}
    expect: {adjusted_debt: 1040, adjusted_total_assets: 2540, adjusted_interest_expense: 62.8, adjusted_cfo: 377.2}
  - say: "¶50: three times is no hard measure, so with a reason the leases are raised to 2.5 x 100."
    set: {lease_liabilities: 200, leases_in_debt: yes, lease_commitments_next_year: 100}
    with: {years: {2024: {lease_multiple: {value: 2.5, reason: Some stores will close.}}}}
    expect: {adjusted_debt: 1050}
  - say: "¶50: leases that the analyst has found to be short in earnest are not pointed out."
    set:
      {lease_payments: [107, 0, 0, 0, 0], lease_payments_thereafter: 0,
       short_leases_genuine: {value: yes, reason: The site closes next year.}}
    expect: {adjusted_debt: 1100, adjusted_interest_expense: 67}
    silent: [leases_look_short]
