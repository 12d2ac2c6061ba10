section: Consolidation of each stake
about: The holding company takes its share of each operating figure, and adds its own debt, interest and payouts.
when: given(holdings)

# held(x) is the operating company's figure. A utility's scored_ figures include its contracts and securitization.

rules:
  stake_debt:
    label: Debt for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Exhibit 4
    min: 0
    value: stake_share * (held(scored_debt) if known(held(scored_debt)) else held(debt)) + stake_weight * debt

  stake_cash:
    label: Cash for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Exhibit 4
    min: 0
    value: stake_share * held(cash) + stake_weight * cash

  stake_capitalization:
    label: Book capitalization for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Exhibit 4
    value: stake_share * (held(scored_capitalization) if known(held(scored_capitalization)) else held(capitalization))

  stake_equity:
    label: Equity for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Equity/Total Capitalization
    value: stake_share * held(equity) - stake_weight * debt

  stake_revenue:
    label: Revenue for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Exhibit 4
    value: stake_share * held(revenue)

  stake_ebitda:
    label: EBITDA for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Exhibit 4
    value: stake_share * held(ebitda)

  stake_ebit:
    label: EBIT for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Exhibit 4
    value: stake_share * held(ebit)

  stake_interest_expense:
    label: Interest expense for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Exhibit 4
    min: 0
    value: >-
      stake_share * (held(scored_interest) if known(held(scored_interest)) else held(interest_expense)) + stake_weight
      * interest_expense

  stake_fixed_charges:
    label: Fixed charges for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Fixed-Charge Coverage
    min: 0
    value: stake_interest_expense + stake_share * held(other_fixed_charges) + stake_weight * other_fixed_charges

  stake_ffo:
    label: FFO for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Exhibit 4
    value: stake_share * held(ffo) - stake_weight * interest_expense

  stake_dividends:
    label: Dividends for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Exhibit 4
    min: 0
    basis: typical
    say: Only the holding company's own dividends are deducted. Its share of the operating company's comes back to it.
    value: stake_weight * dividends

  stake_cfo:
    label: CFO for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Exhibit 4
    value: stake_share * held(cfo) - stake_weight * interest_expense

  stake_capex:
    label: Capital expenditure for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix, Exhibit 4
    min: 0
    value: stake_share * held(capex)
