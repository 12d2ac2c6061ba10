section: Reported and adjusted figures
about: Adjustments put companies that finance and account for the same things in different ways on one footing.

inputs:
  revenue: {label: Reported revenue, unit: money, each: year, min: 0, cite: ¶23}
  operating_expenses:
    label: Reported operating expenses
    unit: money
    each: year
    min: 0
    cite: ¶23
    help: Including depreciation and amortization. Needed only to work out EBITDA.
  ebitda:
    label: Reported EBITDA
    unit: money
    each: year
    cite: ¶23
    help: Revenue less operating expenses, with depreciation and amortization added back.
    derive: {when: given(operating_expenses), value: revenue - operating_expenses + depreciation, cite: ¶23}
  depreciation: {label: Reported depreciation and amortization, unit: money, each: year, min: 0, cite: ¶23}
  ebit: {label: Reported EBIT, unit: money, each: year, cite: ¶29}
  debt: {label: Reported debt, unit: money, each: year, min: 0, cite: ¶14, help: Before any cash is netted.}
  equity: {label: Reported equity, unit: money, each: year, cite: ¶82, help: Including minority interests.}
  total_assets: {label: Reported total assets, unit: money, each: year, min: 0, cite: ¶85}
  interest_expense:
    label: Reported interest expense
    unit: money
    each: year
    min: 0
    cite: ¶34
    help: On gross debt, before interest income and after any interest capitalized.
  cash_interest:
    label: Reported cash interest paid
    unit: money
    each: year
    min: 0
    cite: ¶24
    help: Wherever the cash flow statement shows it, but without the amount in capitalized_interest_in_capex.
  cash_taxes: {label: Reported cash taxes paid, unit: money, each: year, cite: ¶24, help: A net refund is negative.}
  cfo: {label: Reported cash flow from operations, unit: money, each: year, cite: ¶32}
  capex:
    label: Reported capital expenditures
    unit: money
    each: year
    min: 0
    cite: ¶33
    help: On tangible and intangible assets.
  dividends:
    label: Reported cash dividends
    unit: money
    each: year
    min: 0
    cite: ¶32
    help: On common and preferred stock.
  buybacks: {label: Reported share buybacks, unit: money, each: year, min: 0, cite: ¶32}

  # Read by several adjustments.
  tax_rate:
    label: Tax rate
    unit: percent
    min: 0
    below: 100%
    cite: "¶56, ¶63, ¶100–102"
    help: Reduces liabilities whose payment will be deductible. Give 0% if taxable profits are uncertain.
  discount_rate:
    label: Discount rate for leases and similar commitments
    unit: percent
    above: 0
    default: 7%
    needs_reason: yes
    cite: "¶15, ¶46"
  accounting_standard:
    label: Accounting standard
    names: {ifrs: IFRS, us_gaap: US GAAP}
    choices: [ifrs, us_gaap, other]
    cite: ¶57

measures:
  debt: {label: Debt, reported: debt, cite: ¶14}
  equity: {label: Equity, reported: equity, cite: "¶82, ¶86"}
  total_assets: {label: Total assets, reported: total_assets, cite: ¶85}
  revenue: {label: Revenue, reported: revenue, cite: ¶23}
  ebitda: {label: EBITDA, reported: ebitda, cite: ¶23}
  depreciation: {label: D&A, reported: depreciation, cite: ¶23}
  ebit: {label: EBIT, reported: ebit, cite: ¶29}
  interest_expense: {label: Interest expense, reported: interest_expense, cite: ¶34}
  cash_interest: {label: Cash interest paid, reported: cash_interest, cite: "¶24, ¶35"}
  cash_taxes: {label: Cash taxes paid, reported: cash_taxes, cite: ¶24}
  ffo: {label: FFO, formula: ebitda - cash_interest - cash_taxes, cite: ¶24}
  cfo: {label: CFO, reported: cfo, cite: ¶32}
  capex: {label: Capital expenditures, reported: capex, cite: ¶33}
  focf: {label: FOCF, formula: cfo - capex, cite: ¶32}
  dividends: {label: Dividends, reported: dividends, cite: ¶32}
  buybacks: {label: Share buybacks, reported: buybacks, cite: ¶32}
  dcf: {label: DCF, formula: focf - dividends - buybacks, cite: ¶32}

readings:
  year-end-discounting:
    reason: >-
      The source does not say when in a year a payment falls. The worked example in S&P's 2019 guidance comes out only
      with payments at year ends.
  no-previous-year:
    reason: The source averages two years' figures and is silent on a first year, so that year's own is used.
  relief-above-liability:
    reason: The source is silent on tax relief that exceeds the liability. The excess does not reduce other debt.

rules:
  any_reported_figure:
    label: At least one reported figure is given
    unit: yes/no
    cite: own check
    document: whynotch
    sealed: yes
    value: >-
      known(adjusted_debt) or known(adjusted_ebitda) or given(debt, equity, total_assets, revenue, ebitda, depreciation,
      ebit, interest_expense, cash_interest, cash_taxes, cfo, capex, dividends, buybacks)

  something_to_report:
    label: The case has something to report
    reading: cross-check
    required: yes
    require: any_reported_figure
    say: The year to score has no reported figure to adjust. Give at least one under years, such as debt or ebitda.

exhibits:
  - title: Adjusted figures
    each: year
    lacking: yes
    facts:
      - adjusted_debt
      - adjusted_equity
      - adjusted_revenue
      - adjusted_ebitda
      - adjusted_ebit
      - adjusted_interest_expense
      - adjusted_cash_interest
      - adjusted_ffo
      - adjusted_cfo
      - adjusted_capex
      - adjusted_focf
      - adjusted_dcf
