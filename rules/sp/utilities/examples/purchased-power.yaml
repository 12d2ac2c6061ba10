base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶66: ten years of 100 are worth 702.36, and half is debt. Of the 50 a year, 24.58 is interest."
    set:
      ppas:
        - {name: Plant, capacity_payments: [100, 100, 100, 100, 100], capacity_payments_thereafter: 500,
           recovery: base_rates}
    expect:
      {ppa_debt: about 351.18, adjusted_debt: about 1351.18, adjusted_total_assets: about 2851.18, adjusted_equity: 800,
       adjusted_ebitda: 550, adjusted_ebit: about 324.58, adjusted_interest_expense: about 84.58,
       adjusted_depreciation: about 225.42, adjusted_ffo: about 425.42, adjusted_cfo: about 405.42,
       adjusted_capex: about 205.42, adjusted_focf: 200}
    silent: [contract_has_no_capacity_charge, ppas_may_be_in_leases, ppas_in_other_years]
  - say: "¶58: 200 thereafter is two years at the five-year average of 100, not at the last 80."
    set:
      ppas:
        - {name: Plant, capacity_payments: [120, 110, 100, 90, 80], capacity_payments_thereafter: 200, recovery: none}
    expect: {ppa_debt: about 544.47}
  - say: "250 thereafter is two years of 100 and one of 50."
    set:
      ppas:
        - {name: Plant, capacity_payments: [100, 100, 100, 100, 100], capacity_payments_thereafter: 250, recovery: none}
    expect: {ppa_debt: about 568.03}
    fires: [contract_payments/part-year]
  - say: "Nothing thereafter leaves five years, worth 410.02."
    set:
      ppas:
        - {name: Plant, capacity_payments: [100, 100, 100, 100, 100], capacity_payments_thereafter: 0, recovery: none}
    expect: {ppa_debt: about 410.02}
  - say: "An amount thereafter needs five payments before it."
    set:
      ppas:
        - {name: Plant, capacity_payments: [107], capacity_payments_thereafter: 250, recovery: base_rates}
    refused: five yearly payments
  - say: "An amount thereafter cannot be spread at an average of zero."
    set:
      ppas:
        - {name: Plant, capacity_payments: [0, 0, 0, 0, 0], capacity_payments_thereafter: 250, recovery: base_rates}
    refused: five yearly payments
  - say: "2019 ¶188: at the company's own 10%, 110 next year is worth 100, and interest is 10% of half of it."
    set:
      ppa_discount_rate: 10%
      ppas:
        - {name: Plant, capacity_payments: [110], recovery: base_rates}
    expect: {ppa_debt: 50, ppa_interest: 5}
    fires: [ppa_rate/company-rate]
  - say: "¶66: this year's 120 gives 60, of which 7% of the average of 50 and 90 is interest."
    set:
      ppa_debt_last_year: 90
      ppas:
        - {name: Plant, capacity_payments: [107], capacity_payment_this_year: 120, recovery: base_rates}
    expect: {adjusted_ebitda: 560, ppa_interest: 4.9, ppa_depreciation: 55.1}
  - say: "Two contracts add up: 50% and 25% of 100."
    set:
      ppas:
        - {name: Plant, capacity_payments: [107], recovery: base_rates}
        - {name: Plant, capacity_payments: [107], recovery: adjustment_mechanism}
    expect: {ppa_debt: 75}
  - say: "A contract without its way of recovery is refused."
    set:
      ppas:
        - {name: Plant, capacity_payments: [107]}
    refused: recovery
  - say: "¶61: a gap filler adds nothing."
    set:
      ppas:
        - {name: Plant, capacity_payments: [107], gap_filler: yes, recovery: base_rates}
    expect: {ppa_debt: 0, adjusted_ebitda: 500}
  - say: "¶58: no capacity payments means no debt, with a pointer to ¶66."
    set:
      ppas:
        - {name: Plant, capacity_payments: [0, 0, 0, 0, 0], recovery: adjustment_mechanism}
    expect: {ppa_debt: 0, adjusted_ebitda: 500}
    fires: [contract_has_no_capacity_charge]
  - say: "So does a contract that states no payments at all."
    set:
      ppas:
        - {name: Plant, recovery: adjustment_mechanism}
    expect: {ppa_debt: 0}
    fires: [contract_has_no_capacity_charge, contract_payments/energy-only]
  - say: "¶66: 40 a kilowatt-year on 100 MW is 4 million, worth 42.38 over 20 years, and a quarter is debt."
    set:
      ppas:
        - {name: Plant, implied_capacity_price: 40, contract_kw: 100000, contract_years: 20,
           recovery: adjustment_mechanism}
    expect: {ppa_debt: about 10.59, adjusted_ebitda: 501}
  - say: "An implied price without the kilowatts is refused."
    set:
      ppas:
        - {name: Plant, implied_capacity_price: 40, contract_years: 20, recovery: base_rates}
    refused: contract_kw
  - say: "Kilowatts without a price are refused."
    set:
      ppas:
        - {name: Plant, contract_kw: 100000, contract_years: 20, recovery: base_rates}
    refused: implied_capacity_price
  - say: "Payments and an implied price together are refused."
    set:
      ppas:
        - {name: Plant, capacity_payments: [107], implied_capacity_price: 40, contract_kw: 100000, contract_years: 20,
           recovery: base_rates}
    refused: Keep one of them
  - say: "¶63: three years of 100 and nine of 10 are worth 315.62."
    set:
      peaker_price: 100
      ppas:
        - {name: Plant, capacity_payments: [100, 100, 100], evergreen: yes, contract_kw: 100000, recovery: none}
    expect: {ppa_debt: about 315.62}
  - say: "¶63: 210 a kilowatt, recovered over two years at 10%, is 121 a year."
    set:
      peaker_cost: 210
      peaker_cost_of_capital: 10%
      peaker_recovery_years: 2
      ppas:
        - {name: Plant, capacity_payments: [100, 100, 100], evergreen: yes, contract_kw: 100000, recovery: none}
    expect: {peaker_price: 121}
  - say: "A contract that already runs to the common length is not extended: three years of 100 are 262.43."
    set:
      peaker_price: 100
      evergreen_years: 3
      ppas:
        - {name: Plant, capacity_payments: [100, 100, 100], evergreen: yes, contract_kw: 100000, recovery: none}
    expect: {ppa_debt: about 262.43}
  - say: "Evergreening without the cost of new capacity is refused."
    set:
      ppas:
        - {name: Plant, capacity_payments: [100, 100, 100], evergreen: yes, contract_kw: 100000, recovery: none}
    refused: peaker_price
  - say: "¶63: the zeros that fill out five years in the accounts are evergreened too, so it is again 315.62."
    set:
      peaker_price: 100
      ppas:
        - {name: Plant, capacity_payments: [100, 100, 100, 0, 0], evergreen: yes, contract_kw: 100000, recovery: none}
    expect: {ppa_debt: about 315.62}
  - say: "A contract with no payments cannot be evergreened."
    set:
      peaker_price: 100
      ppas:
        - {name: Plant, capacity_payments: [0, 0, 0], evergreen: yes, contract_kw: 100000, recovery: none}
    refused: only up to the last year
  - say: "¶59: a new contract from 2027 is left out of this year's ratios."
    set:
      ppas:
        - {name: Plant, capacity_payments: [107], first_delivery_year: 2027, extends_existing: no, recovery: base_rates}
    expect: {ppa_debt: 0, adjusted_ebitda: 500}
    fires: [contract_debt/future-contract]
  - say: "¶59: an extension counts now. 107 in three years is worth 87.34, and no payment covers its interest."
    set:
      ppas:
        - {name: Plant, capacity_payments: [107], first_delivery_year: 2027, extends_existing: yes, recovery: none}
    expect: {ppa_debt: about 87.34, adjusted_ebitda: 500}
    fires: [contract_debt/extension, ppa_interest_exceeds_charge]
  - say: "A contract whose deliveries began this year counts in full."
    set:
      ppas:
        - {name: Plant, capacity_payments: [107], first_delivery_year: 2024, recovery: base_rates}
    expect: {ppa_debt: 50}
  - say: "A future contract is refused until the case says whether it is an extension."
    set:
      ppas:
        - {name: Plant, capacity_payments: [107], first_delivery_year: 2027, recovery: base_rates}
    refused: extends_existing
  - say: "¶64: leases beside contracts are pointed out."
    set:
      lease_liabilities: 100
      leases_in_debt: no
      ppas:
        - {name: Plant, capacity_payments: [107], recovery: base_rates}
    fires: [ppas_may_be_in_leases]
  - say: Published totals can replace the contracts. Of the 30 a year, 7% of 200 is interest.
    with: {facts: {ppa_debt: 200, ppa_charge: 30}}
    expect: {adjusted_debt: 1200, adjusted_ebitda: 530, adjusted_ffo: 416}
  - say: The debt alone is refused.
    with: {facts: {ppa_debt: 200}}
    refused: ppa_charge
  - say: The same amount is added to an earlier year, and the rationale says so.
    with:
      facts: {ppas: [{name: Plant, capacity_payments: [107], recovery: base_rates}]}
      years: {2023: {debt: 900}}
    expect: {adjusted_debt: 1050, adjusted_debt@2023: 950}
    fires: [ppas_in_other_years]
  - say: Last year's own debt of 90 is used for that year when the case gives it.
    with:
      facts: {ppa_debt_last_year: 90, ppas: [{name: Plant, capacity_payments: [107], recovery: base_rates}]}
      years: {2023: {debt: 900, total_assets: 2000}}
    expect: {adjusted_debt: 1050, adjusted_debt@2023: 990, adjusted_total_assets@2023: 2090}
  - say: "¶66: a contract that ended this year adds no debt, but half its last 107 is reclassified, less 7% of 25."
    set:
      ppa_debt_last_year: 50
      ppas:
        - {name: Plant, capacity_payments: [0], capacity_payment_this_year: 107, recovery: base_rates}
    expect: {ppa_debt: 0, adjusted_ebitda: 553.5, adjusted_ffo: 451.75}
    silent: [contract_has_no_capacity_charge, ppa_interest_exceeds_charge]
  - say: "¶61: a gap filler's payment of this year stays an operating cost."
    set:
      ppas:
        - {name: Plant, capacity_payments: [107], capacity_payment_this_year: 100, gap_filler: yes, recovery: none}
    expect: {adjusted_ebitda: 500}
  - say: "¶66: a price can be implied where the stated payments are zero. 107 a kilowatt on 100 MW is worth 10."
    set:
      ppas:
        - {name: Solar, capacity_payments: [0, 0, 0, 0, 0], implied_capacity_price: 107, contract_kw: 100000,
           contract_years: 1, recovery: adjustment_mechanism}
    expect: {ppa_debt: 2.5}
  - say: One payment does not stand for twenty years, and the mismatch is pointed out.
    set:
      ppas:
        - {name: Plant, capacity_payments: [107], contract_years: 20, recovery: base_rates}
    expect: {ppa_debt: 50}
    fires: [contract_years_not_used]
  - say: This year's payment without those to come is refused, or it would raise EBITDA and add no debt.
    set: {ppas: [{name: Plant, capacity_payment_this_year: 100, recovery: none}]}
    refused: capacity_payments
  - say: Last year's debt without this year's contracts is refused.
    with: {facts: {ppa_debt_last_year: 50}}
    refused: List them under ppas
  - say: An override of the imputed debt alone leaves the add-back of 107, which is pointed out.
    with:
      facts: {ppas: [{name: Plant, capacity_payments: [107], recovery: none}]}
      overrides: {ppa_debt: {value: 0, reason: The contract was cancelled in January.}}
    expect: {adjusted_debt: 1000, adjusted_ebitda: 607}
    fires: [ppa_debt_overridden_alone]
  - say: An override of a contract's value leaves its payments as they were, which is pointed out.
    with:
      facts: {ppas: [{name: Plant, capacity_payments: [107], recovery: none}]}
      overrides: {"ppas[1].contract_value": {value: 40, reason: A buy-out is agreed.}}
    expect: {ppa_debt: 40, ppa_charge: 107}
    fires: [ppa_debt_overridden_alone]
