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
    reading: cross-check
    each: [manual_adjustments, year]
    required: yes
    require: given(name) and given(reason) and reason != ""
    say: An adjustment entered by the analyst must explain itself. Give each of manual_adjustments a name and a reason.

  manual_adjustment_has_an_amount:
    label: The adjustment has an amount
    reading: cross-check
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

adjustments:
  manual:
    label: Analyst's entries
    cite: "¶3, ¶98"
    entries: manual_adjustments
    effects:
      debt: on_debt
      equity: on_equity
      total_assets: on_total_assets
      revenue: on_revenue
      ebitda: on_ebitda
      depreciation: on_depreciation
      ebit: on_ebit
      interest_expense: on_interest_expense
      cash_interest: on_cash_interest
      cash_taxes: on_cash_taxes
      ffo: on_ffo
      cfo: on_cfo
      capex: on_capex
      dividends: on_dividends
      buybacks: on_buybacks
