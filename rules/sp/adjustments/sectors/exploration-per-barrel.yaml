section: Oil and gas figures per barrel
about: Barrels sold in advance under a production payment are counted as the company's own, since the payment is debt.

inputs:
  reserves: {label: Reported reserves, unit: number, suffix: million boe, each: year, above: 0, cite: ¶171}
  vpp_undelivered:
    label: Volumes still owed under production payments
    unit: number
    suffix: million boe
    each: year
    min: 0
    cite: ¶171
  production:
    label: Reported production
    unit: number
    suffix: million boe
    each: year
    above: 0
    cite: ¶171
    help: Without the volumes delivered under production payments.
  vpp_produced:
    label: Volumes produced in the year for production payments
    unit: number
    suffix: million boe
    each: year
    min: 0
    cite: ¶170–171
  oil_and_gas_sales:
    label: Oil and gas sales
    unit: money
    each: year
    min: 0
    cite: ¶171
    help: With any revenue recognized on deliveries under production payments.
  lifting_costs: {label: Lifting costs, unit: money, each: year, min: 0, cite: ¶171}

rules:
  debt_to_reserves:
    label: Debt per barrel of reserves
    unit: number
    suffix: per boe
    cite: ¶171
    when: given(reserves, vpp_undelivered)
    required: yes
    value: >-
      adjusted_debt * unit_size / 1000000
      / (reserves + vpp_undelivered if given(vpp_deliveries, vpp_debt, vpp_undelivered) else reserves)
    except:
      net-cash:
        when: adjusted_debt < 0
        value: undefined
        reading: meaningless-ratio
        say: Adjusted debt is {adjusted_debt}, so there is no net debt to set against reserves.

  adjusted_production:
    label: Production with the volumes for production payments
    unit: number
    suffix: million boe
    cite: ¶171
    when: given(production, vpp_produced, oil_and_gas_sales, lifting_costs)
    required: yes
    above: 0
    value: production + vpp_produced if given(vpp_deliveries, vpp_debt, vpp_produced) else production

  unit_selling_price:
    label: Selling price per barrel
    unit: number
    suffix: per boe
    cite: ¶171
    when: given(oil_and_gas_sales)
    value: oil_and_gas_sales * unit_size / 1000000 / adjusted_production

  unit_lifting_cost:
    label: Lifting cost per barrel
    unit: number
    suffix: per boe
    cite: ¶171
    when: given(lifting_costs)
    value: lifting_costs * unit_size / 1000000 / adjusted_production

exhibits:
  - {title: Figures per barrel, facts: [debt_to_reserves, adjusted_production, unit_selling_price, unit_lifting_cost]}
