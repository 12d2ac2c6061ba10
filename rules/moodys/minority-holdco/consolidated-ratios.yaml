section: Proportionally consolidated ratios
about: >-
  These ratios of the scored year are for information, and help to judge whether the starting point needs adjusting.
when: given(holdings)

rules:
  consolidated_debt_to_ebitda:
    label: Consolidated debt / EBITDA
    unit: times
    cite: Appendix, Exhibit 4
    sealed: yes
    value: consolidated_debt / consolidated_ebitda

  consolidated_net_debt_to_ebitda:
    label: Consolidated net debt / EBITDA
    unit: times
    cite: Appendix
    sealed: yes
    value: consolidated_net_debt / consolidated_ebitda

  consolidated_debt_to_capitalization:
    label: Consolidated debt / book capitalization
    unit: percent
    cite: Appendix, Exhibit 4
    sealed: yes
    value: consolidated_debt / consolidated_capitalization

  consolidated_equity_to_capitalization:
    label: Consolidated equity / capitalization
    unit: percent
    cite: Appendix
    sealed: yes
    value: consolidated_equity / consolidated_capitalization

  consolidated_rcf_to_debt:
    label: Consolidated RCF / debt
    unit: percent
    cite: Appendix, Exhibit 4
    sealed: yes
    value: consolidated_rcf / consolidated_debt

  consolidated_rcf_to_net_debt:
    label: Consolidated RCF / net debt
    unit: percent
    cite: Appendix
    sealed: yes
    value: consolidated_rcf / consolidated_net_debt

  consolidated_ffo_to_debt:
    label: Consolidated FFO / debt
    unit: percent
    cite: Appendix, Exhibit 4
    sealed: yes
    value: consolidated_ffo / consolidated_debt

  consolidated_cfo_to_net_debt:
    label: Consolidated CFO / net debt
    unit: percent
    cite: Appendix
    sealed: yes
    value: consolidated_cfo / consolidated_net_debt

  consolidated_fcf_to_debt:
    label: Consolidated FCF / debt
    unit: percent
    cite: Appendix, Exhibit 4
    sealed: yes
    value: consolidated_fcf / consolidated_debt

  consolidated_rcf_to_capex:
    label: Consolidated RCF / capex
    unit: times
    cite: Appendix
    sealed: yes
    value: consolidated_rcf / consolidated_capex

  consolidated_rcf_less_capex_to_debt:
    label: Consolidated (RCF - capex) / debt
    unit: percent
    cite: Appendix
    sealed: yes
    value: (consolidated_rcf - consolidated_capex) / consolidated_debt

  consolidated_revenue_to_debt:
    label: Consolidated revenue / debt
    unit: times
    cite: Appendix
    sealed: yes
    value: consolidated_revenue / consolidated_debt

  consolidated_ebit_to_interest:
    label: Consolidated EBIT / interest
    unit: times
    cite: Appendix, Exhibit 4
    sealed: yes
    value: consolidated_ebit / consolidated_interest_expense

  consolidated_ebitda_to_interest:
    label: Consolidated EBITDA / interest
    unit: times
    cite: Appendix, Exhibit 4
    sealed: yes
    value: consolidated_ebitda / consolidated_interest_expense

  consolidated_ebitda_less_capex_to_interest:
    label: Consolidated (EBITDA - capex) / interest
    unit: times
    cite: Appendix, Exhibit 4
    sealed: yes
    value: (consolidated_ebitda - consolidated_capex) / consolidated_interest_expense

  consolidated_ffo_interest_coverage:
    label: Consolidated (FFO + interest) / interest
    unit: times
    cite: Appendix, Exhibit 4
    sealed: yes
    value: (consolidated_ffo + consolidated_interest_expense) / consolidated_interest_expense

  consolidated_fixed_charge_coverage:
    label: Consolidated fixed-charge coverage
    unit: times
    cite: Appendix
    sealed: yes
    value: consolidated_ebitda / consolidated_fixed_charges

exhibits:
  - title: Proportionally consolidated ratios in the scored year
    facts:
      - consolidated_debt_to_ebitda
      - consolidated_net_debt_to_ebitda
      - consolidated_debt_to_capitalization
      - consolidated_equity_to_capitalization
      - consolidated_rcf_to_debt
      - consolidated_rcf_to_net_debt
      - consolidated_ffo_to_debt
      - consolidated_cfo_to_net_debt
      - consolidated_fcf_to_debt
      - consolidated_rcf_to_capex
      - consolidated_rcf_less_capex_to_debt
      - consolidated_revenue_to_debt
      - consolidated_ebit_to_interest
      - consolidated_ebitda_to_interest
      - consolidated_ebitda_less_capex_to_interest
      - consolidated_ffo_interest_coverage
      - consolidated_fixed_charge_coverage
