section: Financial market infrastructure
about: Margins and deposits that a clearing house or depository holds for its members are not its own to use.

adjustments:
  client_balances:
    label: Clearing and settlement balances
    cite: ¶130–131
    inputs:
      client_assets: {label: Clearing and settlement assets, unit: money, min: 0, help: Leave them out of cash.}
      client_obligations_in_debt: {label: Clearing and settlement obligations within reported debt, unit: money, min: 0}
      client_flows_in_cfo:
        label: Net inflow of those balances within reported CFO
        unit: money
        help: An outflow is negative.
    effects:
      debt: {value: -client_obligations_in_debt, basis: typical}
      total_assets: {value: -client_assets, basis: typical}
      cfo: {value: -client_flows_in_cfo, basis: typical}
