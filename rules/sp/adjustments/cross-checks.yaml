section: Cross-checks
about: An adjustment can only take out of a reported figure what is in it.

rules:
  debt_below_zero:
    label: Adjusted debt is below zero before any cash is netted
    cite: ¶14
    warn: debt + sum(effects(debt, accessible_cash, marketable_inventory)) < 0
    say: >-
      Adjustments remove more debt than there is, even before any cash is netted. Check that the reported {debt}
      includes what they remove.

  interest_below_zero:
    label: Adjusted interest expense is below zero
    cite: ¶34
    warn: adjusted_interest_expense < 0
    say: >-
      Adjustments remove more interest expense than was reported and leave {adjusted_interest_expense}.
      Check that the reported figure includes what they remove.

  cash_interest_below_zero:
    label: Adjusted cash interest is below zero
    cite: ¶24
    warn: adjusted_cash_interest < 0
    say: >-
      Adjustments remove more cash interest than was reported and leave {adjusted_cash_interest}.
      Check that the reported figure includes what they remove.

  capex_below_zero:
    label: Adjusted capital expenditures are below zero
    cite: ¶33
    warn: adjusted_capex < 0
    say: >-
      Adjustments remove more capital spending than was reported and leave {adjusted_capex}.
      Check that the reported figure includes what they remove.

  dividends_below_zero:
    label: Adjusted dividends are below zero
    cite: ¶32
    warn: adjusted_dividends < 0
    say: >-
      Adjustments remove more in dividends than was reported and leave {adjusted_dividends}.
      Check that the reported figure includes what they remove.
