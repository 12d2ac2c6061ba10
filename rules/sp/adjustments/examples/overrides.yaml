base:
  years:
    2024: {ebitda: 500, debt: 1000, equity: 5000, total_assets: 2500, interest_expense: 60, cash_interest: 50}
examples:
  - say: Towers that add no debt add no asset, and their payment of 40 is pointed out.
    set: {tower_agreement_payment: 40, tower_agreement_years: 15}
    with: {overrides: {tower_agreement_on_debt: {value: 0, reason: A true service.}}}
    expect: {adjusted_debt: 1000, adjusted_total_assets: 2500, adjusted_ebitda: 540}
    fires: [tower_debt_overridden_alone]
  - say: With the payment overridden too, there is nothing to point out.
    set: {tower_agreement_payment: 40, tower_agreement_years: 15}
    with: {overrides: {tower_debt: {value: 0, reason: A service.}, tower_agreement_on_ebitda: {value: 0, reason: Too.}}}
    expect: {adjusted_ebitda: 500}
    silent: [tower_debt_overridden_alone]
  - say: Charters.
    set: {charter_payments: [107], charter_expense: 107, charter_ownership_share: 100%}
    with: {overrides: {transport_commitments_on_debt: {value: 30, reason: Most were sold on.}}}
    expect: {adjusted_debt: 1030, adjusted_total_assets: 2530}
    fires: [charter_debt_overridden_alone]
  - say: Hybrids.
    set:
      goodwill: 0
      hybrids:
        - {name: A, principal: 100, reported_as: debt, equity_content: intermediate, coupon_accrued: 6, coupon_paid: 6}
    with: {overrides: {hybrid_capital_on_debt: {value: 0, reason: To be called.}}}
    expect: {adjusted_debt: 1000, adjusted_cash_interest: 47}
    fires: [hybrid_debt_overridden_alone]
  - say: Securitized costs.
    set:
      {securitized_debt: 200, securitized_interest: 10, securitized_principal: 20, recovery_mandated: yes,
       charge_irrevocable: yes, charge_trued_up: yes, shortfall_reserve: yes}
    with: {overrides: {utility_securitization_on_debt: {value: -100, reason: Half is in dispute.}}}
    fires: [securitized_debt_overridden_alone]
  - say: Floor plans.
    set:
      {floor_plan_debt: 200, floor_plan_interest: 10, floor_plan_interest_in_cash_interest: yes,
       floor_plan_net_borrowing: 0}
    with: {overrides: {floor_plan_on_debt: {value: -100, reason: Half funds used cars.}}}
    fires: [floor_plan_debt_overridden_alone]
  - say: A captive.
    set:
      {captive_assets: 720, captive_debt: 600, captive_revenue: 90, captive_expenses: 50, captive_depreciation: 0,
       captive_interest_expense: 24, captive_cash_taxes: 0, captive_cfo: 0, captive_capex: 0}
    with: {overrides: {captive_finance_on_debt: {value: -300, reason: Half funds the parent.}}}
    fires: [captive_debt_overridden_alone]
  - say: Property ventures.
    set:
      property_ventures:
        - {name: A, consolidated_share: 50%, venture_debt: 400, venture_ebitda: 60, venture_interest: 8}
    with: {overrides: {property_affiliates_on_debt: {value: 0, reason: No recourse.}}}
    expect: {adjusted_debt: 1000, adjusted_ebitda: 530}
    fires: [venture_debt_overridden_alone]
  - say: A stream.
    set:
      {stream_is_financing: yes, stream_imputes_interest: no, stream_proceeds: 0, stream_opening_obligation: 100,
       stream_rate: 5%, stream_amortization: 10, stream_extra_rate: 40%}
    with: {overrides: {stream_debt: {value: 0, reason: Bought back.}}}
    fires: [stream_debt_overridden_alone]
