section: Purchased power
when: given(ppas, ppa_debt, ppa_charge)

readings:
  contracts-listed-once:
    cite: "¶59, ¶66"
    reason: >-
      The case lists the contracts once. Leaving them out of earlier years would show a trend that is not there, so
      they stand for each year in which they delivered, and their payments fall with any lower debt that the case gives.

rules:
  contract_had_not_begun:
    label: The contract is new, and delivered nothing in that year
    unit: yes/no
    cite: ¶59
    each: [ppas, year]
    when: year < ppa_year and given(first_delivery_year)
    sealed: yes
    value: first_delivery_year > year and not (given(extends_existing) and extends_existing)

  ppa_debt_under_way:
    label: Debt of the contracts that were under way
    unit: money
    cite: ¶59
    each: year
    when: year < ppa_year
    value: >-
      max(ppa_debt - sum((contract_debt if given(first_delivery_year) and contract_had_not_begun else 0)
      for ppa in ppas), 0)

  ppa_charge_under_way:
    label: Risk-weighted payments of the contracts that were under way
    unit: money
    cite: ¶59
    each: year
    when: year < ppa_year
    value: >-
      max(ppa_charge - sum((contract_charge if given(first_delivery_year) and contract_had_not_begun else 0)
      for ppa in ppas), 0)

  ppa_debt_begun_since:
    label: Debt of the contracts that began after that year and before the year to score
    unit: money
    cite: ¶59
    each: year
    when: year < ppa_year and given(ppa_debt_last_year)
    value: >-
      sum((contract_debt if given(first_delivery_year) and contract_had_not_begun and first_delivery_year < ppa_year
      else 0) for ppa in ppas)

  ppa_earlier_debt:
    label: Debt imputed to power contracts in an earlier year
    unit: money
    reading: contracts-listed-once
    each: year
    when: year < ppa_year
    min: 0
    value: >-
      (ppa_debt_last_year * ppa_debt_under_way / (ppa_debt_under_way + ppa_debt_begun_since)
      if ppa_debt_begun_since > 0 else ppa_debt_last_year)
      if given(ppa_debt_last_year) else ppa_debt_under_way

  ppa_earlier_charge:
    label: Capacity payments reclassified in an earlier year
    unit: money
    reading: contracts-listed-once
    each: year
    when: year < ppa_year
    min: 0
    value: >-
      ppa_charge_under_way * purchased_power_on_debt / ppa_debt_under_way
      if purchased_power_on_debt < ppa_debt_under_way
      else (ppa_charge_under_way if purchased_power_on_debt > 0 else 0)

  ppas_in_other_years:
    label: The same contracts stand for earlier years
    reading: contracts-listed-once
    note: known(previous(debt)) or known(previous(ebitda))
    say: >-
      The amounts imputed to power contracts at the end of {ppa_year} also stand for earlier years, except before a
      contract's deliveries began, and except where the case gives last year's debt.
