section: The holding company's own figures
about: Its debt, interest and payouts are added in full to its share of the operating company's.

inputs:
  debt:
    label: Holding company debt
    unit: money
    each: year
    min: 0
    help: Its own alone. Give this and the other yearly figures for each year that the sector's scorecard averages.
    cite: Appendix
  cash: {label: Holding company cash, unit: money, each: year, min: 0, help: Needed for net debt., cite: Appendix}
  interest_expense: {label: Holding company interest expense, unit: money, each: year, min: 0, cite: Appendix}
  dividends:
    label: Holding company dividends
    unit: money
    each: year
    min: 0
    help: Regular payments to its own shareholders.
    cite: Appendix
  other_fixed_charges:
    label: Holding company's other fixed charges
    unit: money
    each: year
    min: 0
    help: Capitalized interest and payments on preferred securities. Needed only for fixed-charge coverage.
    cite: Appendix, Fixed-Charge Coverage
  financial_policy:
    label: Holding company financial policy
    scale: categories
    judgement: yes
    cite: Minority Holding Company Financial Policy
    help: >-
      Judge the holding company on the criteria of the operating company's sector. Needed where that sector scores
      financial policy, as refining and networks do.

rules:
  stake_financial_policy:
    label: Financial policy as scored
    scale: categories
    each: holdings
    cite: Minority Holding Company Financial Policy
    when: known(held(financial_policy))
    cap:
      of: financial_policy
      at: held(financial_policy)
      say: >-
        The holding company's financial policy of {financial_policy} can score no better than the operating company's.

  policy_is_on_the_network_scale:
    label: The financial policy is a category that networks have
    each: holdings
    cite: Minority Holding Company Financial Policy
    when: known(held(financing))
    require: stake_financial_policy != Ca
    about: financial_policy
    say: The networks scorecard has no Ca. Give Caa as the weakest financial_policy.

  policy_is_not_scored:
    label: Financial policy is given but no sector scores it
    cite: Minority Holding Company Financial Policy
    when: given(financial_policy)
    warn: not any(known(held(financial_policy)) for stake in holdings) if given(holdings) else yes
    say: >-
      No scorecard that is run here has a financial policy factor, so {financial_policy} does not affect the outcome.
      Reflect it in the outcomes that you give, or in adjustment_notches.
