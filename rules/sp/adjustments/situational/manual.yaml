section: Adjustments entered by the analyst
about: Where the source leaves an amount to judgement, the analyst enters it with a reason.

inputs:
  manual_adjustments:
    label: Adjustments entered by the analyst
    item: Adjustment
    each: year
    cite: "¶3, ¶98"
    help: >-
      Give an amount for each measure that changes; a deduction is negative. FFO, FOCF and DCF follow from their parts.
      No other measure follows, so a change to EBITDA that reaches EBIT needs both amounts.
    fields:
      name: {label: Name, unit: text}
      reason: {label: Reason, unit: text}
      on_debt: {label: Added to debt, unit: money}
      on_equity: {label: Added to equity, unit: money}
      on_total_assets: {label: Added to total assets, unit: money}
      on_revenue: {label: Added to revenue, unit: money}
      on_ebitda: {label: Added to EBITDA, unit: money}
      on_depreciation: {label: Added to D&A, unit: money}
      on_ebit: {label: Added to EBIT, unit: money}
      on_interest_expense: {label: Added to interest expense, unit: money}
      on_cash_interest: {label: Added to cash interest paid, unit: money}
      on_cash_taxes: {label: Added to cash taxes paid, unit: money}
      on_ffo:
        label: Added to FFO alone
        unit: money
        help: Only what changes none of EBITDA, cash interest and cash taxes.
      on_cfo: {label: Added to CFO, unit: money}
      on_capex: {label: Added to capital expenditures, unit: money}
      on_dividends: {label: Added to dividends, unit: money}
      on_buybacks: {label: Added to share buybacks, unit: money}

rules:
  manual_adjustment_is_explained:
    label: The adjustment has a name and a reason
    reading: own-check
    each: [manual_adjustments, year]
    required: yes
    require: given(name) and given(reason) and reason != ""
    say: An adjustment entered by the analyst must explain itself. Give each of manual_adjustments a name and a reason.

  manual_adjustment_has_an_amount:
    label: The adjustment has an amount
    reading: own-check
    each: [manual_adjustments, year]
    require: >-
      given(on_debt, on_equity, on_total_assets, on_revenue, on_ebitda, on_depreciation, on_ebit, on_interest_expense,
      on_cash_interest, on_cash_taxes, on_ffo, on_cfo, on_capex, on_dividends, on_buybacks)
    about: name
    say: An adjustment entered by the analyst changes nothing. Give it an amount, such as on_debt or on_ebitda.

  manual_adjustment_reason:
    label: The analyst explains the adjustment
    cite: own check
    document: whynotch
    each: [manual_adjustments, year]
    note: given(reason)
    say: "The analyst explains: “{reason}”"

# One for each measure, so that the reconciliation shows only those that the analyst changes.
adjustments:
  manual_debt:
    label: Analyst's entries for debt
    cite: "¶3, ¶98"
    when: any(given(on_debt) for item in manual_adjustments)
    effects:
      debt: sum((on_debt if given(on_debt) else 0) for item in manual_adjustments)
  manual_equity:
    label: Analyst's entries for equity
    cite: "¶3, ¶98"
    when: any(given(on_equity) for item in manual_adjustments)
    effects:
      equity: sum((on_equity if given(on_equity) else 0) for item in manual_adjustments)
  manual_total_assets:
    label: Analyst's entries for total assets
    cite: "¶3, ¶98"
    when: any(given(on_total_assets) for item in manual_adjustments)
    effects:
      total_assets: sum((on_total_assets if given(on_total_assets) else 0) for item in manual_adjustments)
  manual_revenue:
    label: Analyst's entries for revenue
    cite: "¶3, ¶98"
    when: any(given(on_revenue) for item in manual_adjustments)
    effects:
      revenue: sum((on_revenue if given(on_revenue) else 0) for item in manual_adjustments)
  manual_ebitda:
    label: Analyst's entries for EBITDA
    cite: "¶3, ¶98"
    when: any(given(on_ebitda) for item in manual_adjustments)
    effects:
      ebitda: sum((on_ebitda if given(on_ebitda) else 0) for item in manual_adjustments)
  manual_depreciation:
    label: Analyst's entries for D&A
    cite: "¶3, ¶98"
    when: any(given(on_depreciation) for item in manual_adjustments)
    effects:
      depreciation: sum((on_depreciation if given(on_depreciation) else 0) for item in manual_adjustments)
  manual_ebit:
    label: Analyst's entries for EBIT
    cite: "¶3, ¶98"
    when: any(given(on_ebit) for item in manual_adjustments)
    effects:
      ebit: sum((on_ebit if given(on_ebit) else 0) for item in manual_adjustments)
  manual_interest_expense:
    label: Analyst's entries for interest expense
    cite: "¶3, ¶98"
    when: any(given(on_interest_expense) for item in manual_adjustments)
    effects:
      interest_expense: sum((on_interest_expense if given(on_interest_expense) else 0) for item in manual_adjustments)
  manual_cash_interest:
    label: Analyst's entries for cash interest paid
    cite: "¶3, ¶98"
    when: any(given(on_cash_interest) for item in manual_adjustments)
    effects:
      cash_interest: sum((on_cash_interest if given(on_cash_interest) else 0) for item in manual_adjustments)
  manual_cash_taxes:
    label: Analyst's entries for cash taxes paid
    cite: "¶3, ¶98"
    when: any(given(on_cash_taxes) for item in manual_adjustments)
    effects:
      cash_taxes: sum((on_cash_taxes if given(on_cash_taxes) else 0) for item in manual_adjustments)
  manual_ffo:
    label: Analyst's entries for FFO
    cite: "¶3, ¶98"
    when: any(given(on_ffo) for item in manual_adjustments)
    effects:
      ffo: sum((on_ffo if given(on_ffo) else 0) for item in manual_adjustments)
  manual_cfo:
    label: Analyst's entries for CFO
    cite: "¶3, ¶98"
    when: any(given(on_cfo) for item in manual_adjustments)
    effects:
      cfo: sum((on_cfo if given(on_cfo) else 0) for item in manual_adjustments)
  manual_capex:
    label: Analyst's entries for capital expenditures
    cite: "¶3, ¶98"
    when: any(given(on_capex) for item in manual_adjustments)
    effects:
      capex: sum((on_capex if given(on_capex) else 0) for item in manual_adjustments)
  manual_dividends:
    label: Analyst's entries for dividends
    cite: "¶3, ¶98"
    when: any(given(on_dividends) for item in manual_adjustments)
    effects:
      dividends: sum((on_dividends if given(on_dividends) else 0) for item in manual_adjustments)
  manual_buybacks:
    label: Analyst's entries for share buybacks
    cite: "¶3, ¶98"
    when: any(given(on_buybacks) for item in manual_adjustments)
    effects:
      buybacks: sum((on_buybacks if given(on_buybacks) else 0) for item in manual_adjustments)
