section: Cash flow and interest
about: Interest belongs in operating cash flow and in interest expense wherever the accounts happen to show it.

adjustments:
  interest_paid_elsewhere:
    label: Interest paid outside CFO
    cite: ¶32
    inputs:
      interest_paid_outside_cfo:
        label: Interest paid shown under investing or financing
        unit: money
        min: 0
        help: Leave out capitalized interest and lease interest, which have their own lines.
    effects:
      cfo: -interest_paid_outside_cfo

  income_received_elsewhere:
    label: Interest and dividends received outside CFO
    cite: ¶32
    inputs:
      income_received_outside_cfo:
        label: Interest and dividends received shown under investing or financing
        unit: money
        min: 0
    effects:
      cfo: income_received_outside_cfo

  accrued_interest:
    label: Non-cash interest
    cite: ¶34
    inputs:
      non_cash_interest_excluded:
        label: Non-cash interest left out of reported interest expense
        unit: money
        min: 0
        help: Amortized discounts and issuance fees, and interest that accrues on debt or shareholder loans.
    effects:
      interest_expense: non_cash_interest_excluded

  interest_hedges:
    label: Realized interest hedges
    cite: ¶34
    inputs:
      interest_hedge_cost_excluded:
        label: Realized cost of interest hedges left out of reported interest expense
        unit: money
        help: A gain is negative.
    effects:
      interest_expense: interest_hedge_cost_excluded

  interest_derivative_values:
    label: Unrealized movements of interest derivatives
    cite: ¶34
    inputs:
      interest_derivative_losses:
        label: Unrealized losses on interest derivatives within reported interest expense
        unit: money
        help: A gain is negative.
    effects:
      interest_expense: -interest_derivative_losses
