section: Proportionally consolidated figures
about: These totals show the whole burden of debt that the holding company's share of the cash flow must carry.
when: given(holdings)

rules:
  consolidated_debt:
    label: Consolidated debt
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: sum(stake_debt for stake in holdings)

  consolidated_cash:
    label: Consolidated cash
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: sum(stake_cash for stake in holdings)

  consolidated_capitalization:
    label: Consolidated book capitalization
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: sum(stake_capitalization for stake in holdings)

  consolidated_equity:
    label: Consolidated equity
    unit: money
    each: year
    cite: Appendix, Equity/Total Capitalization
    sealed: yes
    value: sum(stake_equity for stake in holdings)

  consolidated_revenue:
    label: Consolidated revenue
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: sum(stake_revenue for stake in holdings)

  consolidated_ebitda:
    label: Consolidated EBITDA
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: sum(stake_ebitda for stake in holdings)

  consolidated_ebit:
    label: Consolidated EBIT
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: sum(stake_ebit for stake in holdings)

  consolidated_interest_expense:
    label: Consolidated interest expense
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: sum(stake_interest_expense for stake in holdings)

  consolidated_fixed_charges:
    label: Consolidated fixed charges
    unit: money
    each: year
    cite: Appendix, Fixed-Charge Coverage
    sealed: yes
    value: sum(stake_fixed_charges for stake in holdings)

  consolidated_ffo:
    label: Consolidated FFO
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: sum(stake_ffo for stake in holdings)

  consolidated_dividends:
    label: Consolidated dividends
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: sum(stake_dividends for stake in holdings)

  consolidated_cfo:
    label: Consolidated CFO
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: sum(stake_cfo for stake in holdings)

  consolidated_capex:
    label: Consolidated capital expenditure
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: sum(stake_capex for stake in holdings)

  consolidated_cfo_pre_wc:
    label: Consolidated CFO pre-WC
    unit: money
    each: year
    cite: Appendix
    sealed: yes
    value: sum(stake_cfo_pre_wc for stake in holdings)

  consolidated_rab:
    label: Consolidated regulated asset base
    unit: money
    each: year
    cite: Appendix
    sealed: yes
    value: sum(stake_rab for stake in holdings)

  consolidated_fixed_assets:
    label: Consolidated fixed assets
    unit: money
    each: year
    cite: Appendix
    sealed: yes
    value: sum(stake_fixed_assets for stake in holdings)

  consolidated_capital_charges:
    label: Consolidated capital charges
    unit: money
    each: year
    cite: Appendix
    sealed: yes
    value: sum(stake_capital_charges for stake in holdings)

  consolidated_net_debt:
    label: Consolidated net debt
    unit: money
    each: year
    cite: Appendix
    sealed: yes
    value: consolidated_debt - consolidated_cash

  consolidated_rcf:
    label: Consolidated retained cash flow (RCF)
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: consolidated_ffo - consolidated_dividends

  consolidated_fcf:
    label: Consolidated free cash flow (FCF)
    unit: money
    each: year
    cite: Appendix, Exhibit 4
    sealed: yes
    value: consolidated_cfo - consolidated_capex - consolidated_dividends

exhibits:
  - title: Proportionally consolidated figures
    each: year
    facts:
      - consolidated_debt
      - consolidated_cash
      - consolidated_net_debt
      - consolidated_capitalization
      - consolidated_equity
      - consolidated_rab
      - consolidated_fixed_assets
      - consolidated_revenue
      - consolidated_ebitda
      - consolidated_ebit
      - consolidated_interest_expense
      - consolidated_fixed_charges
      - consolidated_ffo
      - consolidated_capital_charges
      - consolidated_dividends
      - consolidated_rcf
      - consolidated_cfo_pre_wc
      - consolidated_cfo
      - consolidated_capex
      - consolidated_fcf
