section: Forest and paper products
about: Timberland carried at cost understates equity beside that of a peer that carries it at market value.

adjustments:
  timberlands:
    label: Timberlands at market value
    cite: ¶133–136
    inputs:
      timberland_market_value: {label: Estimated market value of timberlands, unit: money, min: 0, judgement: yes}
      timberland_book_value: {label: Book value of timberlands, unit: money, min: 0}
    effects:
      equity: timberland_market_value - timberland_book_value

  timberland_revaluation:
    label: Revaluation of timberlands
    cite: ¶134
    inputs:
      timberland_gains:
        label: Revaluation gains on timberlands within reported EBIT
        unit: money
        help: A loss is negative. If reported EBITDA holds them too, also count them in unrealized_gains.
    effects:
      ebit: -timberland_gains
