section: The operating company's own ratios
about: Set beside the consolidated ratios, these show how much the holding company's debt adds.
when: given(holdings)

rules:
  opco_debt:
    label: Operating company debt
    unit: money
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: held(scored_debt) if known(held(scored_debt)) else held(debt)

  opco_capitalization:
    label: Operating company capitalization
    unit: money
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: held(scored_capitalization) if known(held(scored_capitalization)) else held(capitalization)

  opco_interest:
    label: Operating company interest expense
    unit: money
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: held(scored_interest) if known(held(scored_interest)) else held(interest_expense)

  opco_rcf:
    label: Operating company RCF
    unit: money
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: held(ffo) - held(dividends)

  opco_fcf:
    label: Operating company FCF
    unit: money
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: held(cfo) - held(capex) - held(dividends)

  opco_debt_to_ebitda:
    label: Operating company debt / EBITDA
    unit: times
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: opco_debt / held(ebitda)

  opco_debt_to_capitalization:
    label: Operating company debt / book capitalization
    unit: percent
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: opco_debt / opco_capitalization

  opco_rcf_to_debt:
    label: Operating company RCF / debt
    unit: percent
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: opco_rcf / opco_debt

  opco_ffo_to_debt:
    label: Operating company FFO / debt
    unit: percent
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: held(ffo) / opco_debt

  opco_fcf_to_debt:
    label: Operating company FCF / debt
    unit: percent
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: opco_fcf / opco_debt

  opco_ebit_to_interest:
    label: Operating company EBIT / interest
    unit: times
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: held(ebit) / opco_interest

  opco_ebitda_to_interest:
    label: Operating company EBITDA / interest
    unit: times
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: held(ebitda) / opco_interest

  opco_ebitda_less_capex_to_interest:
    label: Operating company (EBITDA - capex) / interest
    unit: times
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: (held(ebitda) - held(capex)) / opco_interest

  opco_ffo_interest_coverage:
    label: Operating company (FFO + interest) / interest
    unit: times
    each: holdings
    cite: Appendix, Exhibit 4
    sealed: yes
    value: (held(ffo) + opco_interest) / opco_interest

exhibits:
  - title: Operating company cash flow and ratios in the scored year
    each: holdings
    facts:
      - opco_rcf
      - opco_fcf
      - opco_debt_to_ebitda
      - opco_debt_to_capitalization
      - opco_rcf_to_debt
      - opco_ffo_to_debt
      - opco_fcf_to_debt
      - opco_ebit_to_interest
      - opco_ebitda_to_interest
      - opco_ebitda_less_capex_to_interest
      - opco_ffo_interest_coverage
