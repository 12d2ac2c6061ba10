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

tables:
  category_by_points:
    label: Category by points
    values: {1: Aaa, 3: Aa, 6: A, 9: Baa, 12: Ba, 15: B, 18: Caa, 20: Ca}

rules:
  opco_financial_policy:
    label: Operating company's financial policy
    scale: categories
    each: holdings
    cite: Minority Holding Company Financial Policy
    when: known(held(financial_policy_score))
    sealed: yes
    value: >-
      held(financial_policy) if computed(held(financial_policy_score))
      else lookup(category_by_points, held(financial_policy_score))

  stake_financial_policy:
    label: Financial policy as scored
    scale: categories
    each: holdings
    cite: Minority Holding Company Financial Policy
    when: known(held(financial_policy_score))
    cap:
      of: financial_policy
      at: opco_financial_policy
      say: >-
        The holding company's financial policy of {financial_policy} can score no better than the operating company's
        {opco_financial_policy}.
    except:
      no-ca-for-networks:
        when: known(held(financing)) and financial_policy == Ca
        value: Caa
        basis: interpretation
        reason: The networks scorecard has no Ca. We give a policy of Ca that scorecard's weakest category.
        say: The holding company's financial policy of Ca is scored as Caa on the networks scorecard.

  policy_is_not_scored:
    label: Financial policy is given but no sector scores it
    reading: cross-check
    when: given(financial_policy)
    warn: not any(known(held(financial_policy_score)) for stake in holdings) if given(holdings) else yes
    say: >-
      No scorecard that is run here has a financial policy factor, so {financial_policy} does not affect the outcome.
      Reflect it in the outcomes that you give, or in an analyst's adjustment.
