section: Operating and non-operating items
about: EBITDA and FFO should hold everything that comes from running the business, and nothing else.

adjustments:
  affiliates:
    label: Equity-accounted affiliates
    cite: ¶23
    inputs:
      affiliate_dividends: {label: Cash dividends from equity-accounted affiliates, unit: money, min: 0}
      affiliate_profit_in_ebitda:
        label: Share of affiliates' profit within reported EBITDA
        unit: money
        help: A loss is negative. Give 0 if reported EBITDA leaves it out.
    effects:
      ebitda: affiliate_dividends - affiliate_profit_in_ebitda

  stock_pay:
    label: Stock compensation
    cite: ¶23
    inputs:
      stock_compensation: {label: Compensation expense settled in shares, unit: money, min: 0}
    effects:
      ebitda: stock_compensation

  disposals:
    label: Gains and losses on disposals
    cite: ¶26
    inputs:
      disposal_gains:
        label: Disposal gains within reported EBITDA
        unit: money
        help: On subsidiaries and fixed assets. A loss is negative.
    effects:
      ebitda: {value: -disposal_gains, basis: typical}

  restructuring:
    label: Restructuring costs
    cite: ¶27
    inputs:
      restructuring_costs_excluded: {label: Restructuring costs left out of reported EBITDA, unit: money, min: 0}
    effects:
      ebitda: {value: -restructuring_costs_excluded, basis: typical}

  acquisition_costs:
    label: Acquisition-related costs
    cite: ¶28
    inputs:
      acquisition_costs_excluded: {label: Acquisition fees left out of reported EBITDA, unit: money, min: 0}
    effects:
      ebitda: -acquisition_costs_excluded

  noncurrent_impairments:
    label: Impairment of non-current assets
    cite: "¶23, ¶29"
    inputs:
      impairments_in_ebitda:
        label: Impairment of non-current assets charged to reported EBITDA
        unit: money
        help: A reversal is negative. EBIT keeps the charge.
    effects:
      ebitda: impairments_in_ebitda

  current_write_downs:
    label: Write-downs of current assets
    cite: ¶29
    inputs:
      write_downs_excluded:
        label: Write-downs of inventory and receivables left out of reported EBITDA
        unit: money
        min: 0
    effects:
      ebitda: -write_downs_excluded

  currency_gains:
    label: Non-operating currency gains and losses
    cite: ¶30
    basis: typical
    inputs:
      financing_currency_gains:
        label: Non-operating currency gains within reported EBITDA
        unit: money
        help: Such as those on foreign-currency debt. A loss is negative.
    effects:
      ebitda: -financing_currency_gains

  fair_value_movements:
    label: Unrealized fair value movements
    cite: ¶31
    inputs:
      unrealized_gains:
        label: Unrealized fair value gains within reported EBITDA
        unit: money
        help: A loss is negative. Leave out earn-outs and whatever a sector adjustment removes.
    conditions:
      not-a-trader:
        require: not (given(commodity_trader) and commodity_trader)
        cite: ¶123
        say: A commodity trader's unrealized gains and losses are part of its core earnings, so they stay in EBITDA.
    effects:
      ebitda: {value: -unrealized_gains, basis: typical}
