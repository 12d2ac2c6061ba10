section: Cross-checks
about: An adjustment can only take out of a reported figure what is in it, and only once.

readings:
  cross-check:
    document: whynotch
    cite: own check
    reason: This check is not in the source. It guards against figures that are mistyped, incomplete or at odds.

rules:
  cash_taxes_are_negative:
    label: Cash taxes paid are negative
    reading: cross-check
    each: year
    warn: cash_taxes < 0
    say: >-
      Cash taxes paid are {cash_taxes}, which is read as a refund and raises FFO. A cash flow statement shows
      payments with a minus sign; if this is a payment, give it as a positive amount.

  ebitda_is_negative:
    label: Reported EBITDA is negative
    reading: cross-check
    each: year
    warn: ebitda < 0
    say: Reported EBITDA is {ebitda}, which is read as a loss. Check its sign.

  debt_below_zero:
    label: Adjusted debt is below zero before any cash is netted
    reading: cross-check
    warn: debt + sum(effects(debt, accessible_cash, marketable_inventory)) < 0
    say: >-
      Adjustments remove more debt than there is, even before any cash is netted. Check that the reported {debt}
      includes what they remove.

  interest_below_zero:
    label: Adjusted interest expense is below zero
    reading: cross-check
    warn: adjusted_interest_expense < 0
    say: >-
      Adjustments remove more interest expense than was reported and leave {adjusted_interest_expense}.
      Check that the reported figure includes what they remove.

  cash_interest_below_zero:
    label: Adjusted cash interest is below zero
    reading: cross-check
    warn: adjusted_cash_interest < 0
    say: >-
      Adjustments remove more cash interest than was reported and leave {adjusted_cash_interest}.
      Check that the reported figure includes what they remove.

  capex_below_zero:
    label: Adjusted capital expenditures are below zero
    reading: cross-check
    warn: adjusted_capex < 0
    say: >-
      Adjustments remove more capital spending than was reported and leave {adjusted_capex}.
      Check that the reported figure includes what they remove.

  dividends_below_zero:
    label: Adjusted dividends are below zero
    reading: cross-check
    warn: adjusted_dividends < 0
    say: >-
      Adjustments remove more in dividends than was reported and leave {adjusted_dividends}.
      Check that the reported figure includes what they remove.
