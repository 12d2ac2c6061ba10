section: Real estate
about: A landlord pays its debts from the rent it collects, and often keeps part of its borrowing in joint ventures.

adjustments:
  straight_line_rent:
    label: Straight-line rent
    cite: ¶180
    inputs:
      rent_reported: {label: Rental revenue as reported on a straight line, unit: money, min: 0}
      rent_received: {label: Rent received in cash, unit: money, min: 0}
    effects:
      revenue: rent_received - rent_reported
      ebitda: rent_received - rent_reported
      ebit: rent_received - rent_reported

  property_affiliates:
    label: Property affiliates consolidated
    cite: "¶147–148, ¶181"
    basis: typical
    inputs:
      property_ventures:
        label: Equity-accounted property ventures to consolidate
        item: Venture
        help: Give each venture's figures at 100%, and leave its dividends and profit out of EBITDA.
        fields:
          name: {label: Name, unit: text}
          consolidated_share:
            label: Share to consolidate
            unit: percent
            min: 0
            max: 100%
            judgement: yes
            help: The stake, or 100% if the company is highly likely to stand behind all the venture's obligations.
          venture_debt: {label: Venture's debt, unit: money, min: 0}
          venture_ebitda: {label: Venture's EBITDA, unit: money}
          venture_interest: {label: Venture's interest, unit: money, min: 0}
    effects:
      debt: sum(consolidated_share * venture_debt for venture in property_ventures)
      ebitda: sum(consolidated_share * venture_ebitda for venture in property_ventures)
      interest_expense: sum(consolidated_share * venture_interest for venture in property_ventures)
      cash_interest:
        value: sum(consolidated_share * venture_interest for venture in property_ventures)
        basis: interpretation
        reason: The source names only interest expense. It is taken as paid, or FFO would be overstated.
