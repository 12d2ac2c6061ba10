section: Agribusiness and agricultural cooperatives
about: Earnings should bear the market cost of the crop and hold no gain on what is still unsold.

adjustments:
  biological_assets:
    label: Revaluation of biological assets
    cite: "¶111, ¶113"
    inputs:
      biological_gains: {label: Fair value gains on biological assets, unit: money, help: A loss is negative.}
    effects:
      ebitda: {value: -biological_gains, basis: typical}
      ebit: {value: -biological_gains, basis: typical}

  cooperative_assigned_values:
    label: Members' produce at market value
    cite: "¶114–115, ¶119"
    basis: typical
    inputs:
      produce_assigned_value: {label: Value that the cooperative assigned to the produce sold, unit: money, min: 0}
      produce_market_value: {label: Market value of that produce, unit: money, min: 0}
    effects:
      ebitda: produce_assigned_value - produce_market_value
      ebit: produce_assigned_value - produce_market_value

  cooperative_unpriced_inputs:
    label: Members' produce with no assigned value
    cite: "¶116, ¶118–119"
    inputs:
      produce_estimated_cost: {label: Estimated cost of the members' produce sold, unit: money, min: 0, judgement: yes}
      member_payments_in_cfo:
        label: Distributions to members paid out of reported CFO
        unit: money
        min: 0
        help: Give 0 if they are all shown under financing.
    rules:
      member_dividends:
        label: Distributions to members that are dividends
        unit: money
        cite: ¶119
        value: member_payments_in_cfo - produce_estimated_cost
        except:
          nothing-left:
            when: member_payments_in_cfo < produce_estimated_cost
            value: 0
            basis: interpretation
            reason: The source makes a dividend of what remains after the cost, and is silent when nothing remains.
            say: Payments of {member_payments_in_cfo} fall short of the produce's cost, so none of them is a dividend.
    effects:
      ebitda: -produce_estimated_cost
      ebit: -produce_estimated_cost
      cfo: member_dividends
      dividends: member_dividends

  cooperative_inventory_gains:
    label: Inventory at net realizable value
    cite: ¶117–119
    inputs:
      realizable_value_gains:
        label: Gains on unsold inventory within cost of sales
        unit: money
        help: A loss is negative.
    effects:
      ebitda: -realizable_value_gains
      ebit: -realizable_value_gains
