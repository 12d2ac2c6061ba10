section: Adjustments entered by the analyst
about: Where the source leaves an amount to judgement, the analyst enters it with a reason.

adjustments:
  manual:
    label: Entered by the analyst
    cite: "¶3, ¶98"
    inputs:
      manual_adjustments:
        label: Adjustments entered by the analyst
        item: Adjustment
        fields:
          name: {label: Name, unit: text}
          measure:
            label: Measure to adjust
            help: >-
              FFO, FOCF and DCF follow from their parts. Choose ffo only for what changes none of EBITDA, cash interest
              and cash taxes. No other measure follows, so a change to both EBITDA and EBIT takes two items.
            choices:
              - debt
              - equity
              - total_assets
              - revenue
              - ebitda
              - depreciation
              - ebit
              - interest_expense
              - cash_interest
              - cash_taxes
              - ffo
              - cfo
              - capex
              - dividends
              - buybacks
          amount: {label: Amount added, unit: money, help: A deduction is negative.}
          reason: {label: Reason, unit: text}
    rules:
      manual_adjustment_is_explained:
        label: The adjustment has a name and a reason
        cite: ¶98
        each: [manual_adjustments, year]
        required: yes
        require: given(name) and given(reason) and reason != ""
        say: An adjustment entered by hand must explain itself. Give each of manual_adjustments a name and a reason.
      manual_adjustment_reason:
        label: Reason for the adjustment
        cite: ¶98
        each: [manual_adjustments, year]
        note: given(reason)
        say: "The analyst adjusts {measure} by {amount} for {name}: {reason}"
    effects:
      debt: sum((amount if measure == "debt" else 0) for item in manual_adjustments)
      equity: sum((amount if measure == "equity" else 0) for item in manual_adjustments)
      total_assets: sum((amount if measure == "total_assets" else 0) for item in manual_adjustments)
      revenue: sum((amount if measure == "revenue" else 0) for item in manual_adjustments)
      ebitda: sum((amount if measure == "ebitda" else 0) for item in manual_adjustments)
      depreciation: sum((amount if measure == "depreciation" else 0) for item in manual_adjustments)
      ebit: sum((amount if measure == "ebit" else 0) for item in manual_adjustments)
      interest_expense: sum((amount if measure == "interest_expense" else 0) for item in manual_adjustments)
      cash_interest: sum((amount if measure == "cash_interest" else 0) for item in manual_adjustments)
      cash_taxes: sum((amount if measure == "cash_taxes" else 0) for item in manual_adjustments)
      ffo: sum((amount if measure == "ffo" else 0) for item in manual_adjustments)
      cfo: sum((amount if measure == "cfo" else 0) for item in manual_adjustments)
      capex: sum((amount if measure == "capex" else 0) for item in manual_adjustments)
      dividends: sum((amount if measure == "dividends" else 0) for item in manual_adjustments)
      buybacks: sum((amount if measure == "buybacks" else 0) for item in manual_adjustments)
