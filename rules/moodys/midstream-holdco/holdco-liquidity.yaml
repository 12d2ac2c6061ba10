section: Other considerations

# The figures are the holding company's own, so they answer its question and not the operating company's.
exhibits:
  - title: Sources and uses over the next twelve months
    consideration: holdco_liquidity
    facts:
      [liquidity_cfo, liquidity_cash, liquidity_facilities, liquidity_sources, liquidity_capex, liquidity_dividends,
       liquidity_maturities, liquidity_hedge_calls, liquidity_other_uses, liquidity_uses, liquidity_surplus,
       liquidity_cover]
