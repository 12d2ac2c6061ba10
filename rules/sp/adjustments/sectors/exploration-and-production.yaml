section: Oil and gas exploration and production
about: Producers differ in how they book exploration and hedges, and some borrow by selling future output.

adjustments:
  exploration:
    label: Exploration costs
    cite: ¶161–164
    inputs:
      exploration_expense:
        label: Exploration expense
        unit: money
        min: 0
        help: Under successful-efforts accounting. A full-cost company has none.
    effects:
      ebitda: exploration_expense
      ffo:
        value: -exploration_expense
        say: Exploration of {exploration_expense} is added back to EBITDA but remains a cost in FFO.

  economic_hedges:
    label: Unrealized hedges of future production
    cite: ¶165
    inputs:
      unrealized_hedge_gains:
        label: Unrealized gains on production hedges within reported EBITDA
        unit: money
        help: On derivatives outside hedge accounting. A loss is negative.
    effects:
      ebitda: {value: -unrealized_hedge_gains, basis: typical}

  production_payments:
    label: Volumetric production payments
    cite: ¶166–171
    inputs:
      vpp_deliveries:
        label: Products still to be delivered under production payments
        item: Product
        fields:
          name: {label: Name, unit: text}
          volumes:
            label: Volume in each coming year
            unit: number
            series: yes
            min: 0
            help: In single barrels or other units, matching the prices.
          futures_prices:
            label: NYMEX futures price in each of those years
            unit: number
            series: yes
            help: In whole currency units per barrel or other unit.
          price_differential:
            label: Premium for quality and location
            unit: number
            help: Per barrel or other unit. A discount is negative.
      secured_borrowing_rate: {label: Secured borrowing rate, unit: percent, min: 0}
      vpp_proceeds: {label: Production payment proceeds within reported CFO, unit: money, min: 0, default: 0}
    rules:
      vpp_years_match:
        label: Each year's volume has a price
        reading: cross-check
        each: [vpp_deliveries, year]
        require: len(volumes) == len(futures_prices)
        about: futures_prices
        say: The volumes and futures_prices cover different numbers of years. Give one price for each volume.
      vpp_product_value:
        label: Present value of the deliveries
        unit: money
        cite: ¶171
        reading: year-end-discounting
        each: [vpp_deliveries, year]
        when: len(volumes) == len(futures_prices)
        value: npv(secured_borrowing_rate, times(volumes, plus(futures_prices, price_differential))) / unit_size
      vpp_value_is_not_negative:
        label: The deliveries have a value
        reading: cross-check
        each: [vpp_deliveries, year]
        require: vpp_product_value >= 0
        about: price_differential
        say: The deliveries are worth {vpp_product_value}, which would reduce debt. Check the prices and the discount.
      vpp_debt:
        label: Debt for the production payments
        unit: money
        cite: "¶169, ¶171"
        min: 0
        value: sum(vpp_product_value for product in vpp_deliveries)
      vpp_deliveries_are_listed:
        label: The deliveries are listed
        reading: cross-check
        require: given(vpp_deliveries, vpp_debt)
        say: A production payment is valued from what remains to be delivered. Give vpp_deliveries, or their vpp_debt.
    effects:
      debt: vpp_debt
      interest_expense:
        value: secured_borrowing_rate * mean(vpp_debt, previous(vpp_debt))
        except:
          no-previous-year:
            when: not known(previous(vpp_debt))
            value: secured_borrowing_rate * vpp_debt
            reading: no-previous-year
            say: Last year's deliveries cannot be valued from the case, so interest is charged on {vpp_debt} alone.
      ffo: -vpp_proceeds
      cfo: -vpp_proceeds
