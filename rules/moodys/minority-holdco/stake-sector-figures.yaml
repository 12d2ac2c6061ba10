section: Consolidation of each stake
when: given(holdings)

readings:
  pro-rata:
    cite: Appendix
    reason: >-
      The source's examples leave out a network's asset base, capital charges and accretion. We take the holding
      company's share of each, as the source does for capitalization and EBITDA.

rules:
  stake_rab:
    label: Regulated asset base for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix
    above: 0
    reading: pro-rata
    value: stake_share * held(rab)

  stake_fixed_assets:
    label: Fixed assets for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix
    above: 0
    reading: pro-rata
    value: stake_share * held(fixed_assets)

  stake_capital_charges:
    label: Capital charges for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix
    reading: pro-rata
    value: stake_share * held(capital_charges)

  stake_non_cash_accretion:
    label: Non-cash accretion for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix
    reading: pro-rata
    value: stake_share * held(non_cash_accretion)

  stake_cfo_pre_wc:
    label: CFO pre-WC for the stake
    unit: money
    each: [holdings, year]
    cite: Appendix
    basis: interpretation
    reason: >-
      The source takes the holding company's interest off FFO and CFO and does not mention CFO before working capital.
      We treat it the same way.
    value: >-
      stake_share * (held(scored_cfo) if known(held(scored_cfo)) else held(cfo_pre_wc)) - stake_weight *
      interest_expense
