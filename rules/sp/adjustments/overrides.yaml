# An override states one figure. It does not tell why the debt changed, so the other measures cannot follow it.
section: Cross-checks

rules:
  us_gaap_lease_debt_overridden_alone:
    only_with: [us_gaap_leases_on_debt, us_gaap_leases_on_ebitda]
    label: Only the debt for operating leases is overridden
    reading: cross-check
    each: year
    when: overridden(us_gaap_leases_on_debt) and computed(us_gaap_leases_on_ebitda)
    warn: us_gaap_leases_on_ebitda != 0
    say: >-
      The debt for operating leases is overridden, but the effect on EBITDA is still {us_gaap_leases_on_ebitda}. If
      fewer leases count as debt, give their liabilities and cost instead.

  tower_debt_overridden_alone:
    only_with: [tower_debt, tower_agreement_on_debt, tower_agreement_on_ebitda]
    label: Only the debt for the tower agreement is overridden
    reading: cross-check
    each: year
    when: (overridden(tower_debt) or overridden(tower_agreement_on_debt)) and computed(tower_agreement_on_ebitda)
    warn: tower_agreement_on_ebitda != 0
    say: >-
      The debt for the tower agreement is overridden, but the effect on EBITDA is still {tower_agreement_on_ebitda}. If
      less of the agreement counts as debt, give that part of the payment instead.

  charter_debt_overridden_alone:
    only_with: [charter_debt, transport_commitments_on_debt, transport_commitments_on_ebitda]
    label: Only the debt for charters is overridden
    reading: cross-check
    each: year
    when: >-
      (overridden(charter_debt) or overridden(transport_commitments_on_debt))
      and computed(transport_commitments_on_ebitda)
    warn: transport_commitments_on_ebitda != 0
    say: >-
      The debt for charters is overridden, but the effect on EBITDA is still {transport_commitments_on_ebitda}. To
      change every measure together, change the ownership share instead.

  hybrid_debt_overridden_alone:
    only_with: [hybrid_principal_moved, hybrid_capital_on_debt, hybrid_capital_on_cash_interest]
    label: Only the debt for hybrids is overridden
    reading: cross-check
    each: year
    when: >-
      (overridden(hybrid_principal_moved) or overridden(hybrid_capital_on_debt))
      and computed(hybrid_capital_on_cash_interest)
    warn: hybrid_capital_on_cash_interest != 0
    say: >-
      The debt for hybrids is overridden, but the effect on cash interest is still {hybrid_capital_on_cash_interest}. To
      change every measure together, override each hybrid's share of equity instead.

  securitized_debt_overridden_alone:
    only_with: [utility_securitization_on_debt, utility_securitization_on_ebitda]
    label: Only the debt for securitized costs is overridden
    reading: cross-check
    each: year
    when: overridden(utility_securitization_on_debt) and computed(utility_securitization_on_ebitda)
    warn: utility_securitization_on_ebitda != 0
    say: >-
      The debt for securitized costs is overridden, but the effect on EBITDA is still
      {utility_securitization_on_ebitda}. If only a part qualifies, give the debt, interest and principal of that part
      instead.

  floor_plan_debt_overridden_alone:
    only_with: [floor_plan_on_debt, floor_plan_on_interest_expense]
    label: Only the debt for floor plans is overridden
    reading: cross-check
    each: year
    when: overridden(floor_plan_on_debt) and computed(floor_plan_on_interest_expense)
    warn: floor_plan_on_interest_expense != 0
    say: >-
      The debt for floor plans is overridden, but the effect on interest is still {floor_plan_on_interest_expense}. If
      only a part is a trade payable, give the debt and interest of that part instead.

  captive_debt_overridden_alone:
    only_with: [captive_finance_on_debt, captive_finance_on_interest_expense]
    label: Only the debt for the captive is overridden
    reading: cross-check
    each: year
    when: overridden(captive_finance_on_debt) and computed(captive_finance_on_interest_expense)
    warn: captive_finance_on_interest_expense != 0
    say: >-
      The debt for the captive is overridden, but the effect on interest is still {captive_finance_on_interest_expense}.
      Check that the captive's interest and equity go with the debt that is taken out.

  venture_debt_overridden_alone:
    only_with: [property_affiliates_on_debt, property_affiliates_on_ebitda]
    label: Only the debt for property ventures is overridden
    reading: cross-check
    each: year
    when: overridden(property_affiliates_on_debt) and computed(property_affiliates_on_ebitda)
    warn: property_affiliates_on_ebitda != 0
    say: >-
      The debt for property ventures is overridden, but the effect on EBITDA is still {property_affiliates_on_ebitda}.
      To change every measure together, change the share to consolidate instead.

  stream_debt_overridden_alone:
    only_with: [stream_debt, streaming_on_debt, streaming_on_ebitda]
    label: Only the debt for the stream is overridden
    reading: cross-check
    each: year
    when: (overridden(stream_debt) or overridden(streaming_on_debt)) and computed(streaming_on_ebitda)
    warn: streaming_on_ebitda != 0
    say: >-
      The debt for the stream is overridden, but the effect on EBITDA is still {streaming_on_ebitda}. If the stream is
      not borrowing, say so instead.
