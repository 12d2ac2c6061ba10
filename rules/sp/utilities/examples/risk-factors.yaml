base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  # 107 next year is worth 100, so the debt equals the risk factor.
  - say: "¶61: recovery by conduit sets the factor at 0%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: conduit}]}
    expect: {ppa_debt: 0}
  - say: "¶61: recovery by adjustment_mechanism sets the factor at 25%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: adjustment_mechanism}]}
    expect: {ppa_debt: 25}
  - say: "¶61: recovery by base_rates sets the factor at 50%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: base_rates}]}
    expect: {ppa_debt: 50}
  - say: "¶62: recovery by none sets the factor at 100%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: none}]}
    expect: {ppa_debt: 100}
  - say: "¶61: legislative allows 0%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: legislative, risk_factor: 0%}]}
    expect: {ppa_debt: 0}
  - say: "¶61: legislative allows 15%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: legislative, risk_factor: 15%}]}
    expect: {ppa_debt: 15}
  - say: "¶61: legislative does not allow 15.1%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: legislative, risk_factor: 15.1%}]}
    refused: does not fit
  - say: "¶61: true_up allows 25%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: true_up, risk_factor: 25%}]}
    expect: {ppa_debt: 25}
  - say: "¶61: true_up allows 50%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: true_up, risk_factor: 50%}]}
    expect: {ppa_debt: 50}
  - say: "¶61: true_up does not allow 24.9%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: true_up, risk_factor: 24.9%}]}
    refused: does not fit
  - say: "¶61: true_up does not allow 50.1%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: true_up, risk_factor: 50.1%}]}
    refused: does not fit
  - say: "¶62: mitigated allows 99%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: mitigated, risk_factor: 99%}]}
    expect: {ppa_debt: 99}
  - say: "¶62: mitigated does not allow 100%."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: mitigated, risk_factor: 100%}]}
    refused: does not fit
  - say: "¶62: surplus generation at 50% is usual."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: surplus_generation, risk_factor: 50%}]}
    expect: {ppa_debt: 50}
    silent: [surplus_risk_factor_is_high]
  - say: "¶62: above 50% it is pointed out."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: surplus_generation, risk_factor: 51%}]}
    expect: {ppa_debt: 51}
    fires: [surplus_risk_factor_is_high]
  - say: "A range without a chosen factor is refused."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: true_up}]}
    refused: risk_factor
  - say: "A chosen factor that contradicts a fixed one is refused."
    set: {ppas: [{name: Plant, capacity_payments: [107], recovery: base_rates, risk_factor: 30%}]}
    refused: sets the risk factor
  - say: "¶66: the analyst's factor can stand alone."
    set: {ppas: [{name: Plant, capacity_payments: [107], risk_factor: 30%}]}
    expect: {ppa_debt: 30}
    fires: [contract_risk_factor/chosen-outright]
  - say: "¶61: the range for recovery under statute is only typical, so an override may pass it, and is pointed out."
    with:
      facts: {ppas: [{name: Plant, capacity_payments: [107], recovery: legislative, risk_factor: 15%}]}
      overrides: {"ppas[1].contract_risk_factor": {value: 20%, reason: The statute is under challenge.}}
    expect: {ppa_debt: 20}
    fires: [legislative_risk_factor_is_high]
  - say: "¶62 says only that mitigating factors may lower the risk factor, so it can be overridden to 100%."
    with:
      facts: {ppas: [{name: Plant, capacity_payments: [107], recovery: mitigated, risk_factor: 60%}]}
      overrides: {"ppas[1].contract_risk_factor": {value: 100%, reason: The market has dried up.}}
    expect: {ppa_debt: 100}
