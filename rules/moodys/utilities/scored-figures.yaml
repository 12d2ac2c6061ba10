section: Figures as scored
about: The ratios count debt-like contracts and, as a rule, securitization debt, whether or not the accounts do.
when: given(ppas, ppa_debt, securitization)

rules:
  scored_debt:
    label: Debt as scored
    unit: money
    each: year
    sealed: yes
    cite: Appendices D and E
    value: >-
      debt + (ppa_debt if given(ppas, ppa_debt) else 0) + (securitization_debt_added if given(securitization) else 0)

  scored_capitalization:
    label: Capitalization as scored
    unit: money
    each: year
    sealed: yes
    cite: Factor 4; Appendices D and E
    value: >-
      capitalization + (ppa_debt if given(ppas, ppa_debt) else 0) + (securitization_debt_added if given(securitization)
      else 0)

  scored_cfo:
    label: CFO pre-WC as scored
    unit: money
    each: year
    sealed: yes
    cite: Appendices D and E
    value: cfo_pre_wc + (ppa_cfo if given(ppas) else 0) + (securitization_cfo_added if given(securitization) else 0)

  scored_interest:
    label: Interest as scored
    unit: money
    each: year
    sealed: yes
    cite: Appendices D and E
    value: >-
      interest_expense + (ppa_interest if given(ppas) else 0)
      + (securitization_interest_added if given(securitization) else 0)

  supplied_ratio_not_adjusted:
    label: A ratio is given ready-made beside contracts or securitization
    reading: cross-check
    warn: >-
      not (computed(cfo_interest_coverage) and computed(cfo_to_debt) and computed(cfo_less_dividends_to_debt)
      and computed(debt_to_capitalization))
    say: >-
      At least one ratio is supplied or overridden, and is scored as given. Check that it already includes the
      contracts and securitization debt in this case.

exhibits:
  - title: Figures behind the ratios
    each: year
    facts: [scored_cfo, scored_interest, scored_debt, scored_capitalization]
