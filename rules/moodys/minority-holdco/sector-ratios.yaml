section: Sector ratios on consolidated figures
about: With one stake, these are the ratios that the sector's own rules worked out for the holding company.
when: size(holdings) == 1

rules:
  ebit_to_interest:
    label: EBIT / interest in the sector scorecard
    unit: times
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(ebit_to_interest) for stake in holdings)

  debt_to_ebitda:
    label: Debt / EBITDA in the sector scorecard
    unit: times
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(debt_to_ebitda) for stake in holdings)

  rcf_to_debt:
    label: RCF / debt in the sector scorecard
    unit: percent
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(rcf_to_debt) for stake in holdings)

  debt_to_capitalization:
    label: Debt / capitalization in the sector scorecard
    unit: percent
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(debt_to_capitalization) for stake in holdings)

  aicr:
    label: AICR in the sector scorecard
    unit: times
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(aicr) for stake in holdings)

  ffo_interest_coverage:
    label: FFO interest coverage in the sector scorecard
    unit: times
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(ffo_interest_coverage) for stake in holdings)

  net_debt_to_rab:
    label: Net debt / RAB in the sector scorecard
    unit: percent
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(net_debt_to_rab) for stake in holdings)

  net_debt_to_fixed_assets:
    label: Net debt / fixed assets in the sector scorecard
    unit: percent
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(net_debt_to_fixed_assets) for stake in holdings)

  ffo_to_net_debt:
    label: FFO / net debt in the sector scorecard
    unit: percent
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(ffo_to_net_debt) for stake in holdings)

  rcf_to_net_debt:
    label: RCF / net debt in the sector scorecard
    unit: percent
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(rcf_to_net_debt) for stake in holdings)

  cfo_interest_coverage:
    label: (CFO pre-WC + interest) / interest in the sector scorecard
    unit: times
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(cfo_interest_coverage) for stake in holdings)

  cfo_to_debt:
    label: CFO pre-WC / debt in the sector scorecard
    unit: percent
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(cfo_to_debt) for stake in holdings)

  cfo_less_dividends_to_debt:
    label: (CFO pre-WC - dividends) / debt in the sector scorecard
    unit: percent
    cite: Aggregated Leverage and Coverage
    sealed: yes
    value: first(rescored(cfo_less_dividends_to_debt) for stake in holdings)
