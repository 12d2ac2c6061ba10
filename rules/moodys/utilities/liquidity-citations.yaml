# This source has another heading for the passage that common/liquidity cites.
section: Liquidity

amend:
  liquidity_cfo: &cited {cite: "Other Rating Considerations, Liquidity"}
  liquidity_cash: *cited
  liquidity_facilities: *cited
  liquidity_capex: *cited
  liquidity_dividends: *cited
  liquidity_maturities: *cited
  liquidity_hedge_calls: *cited
  liquidity_other_uses: *cited
  liquidity_sources: *cited
  liquidity_uses: *cited
  liquidity_surplus: *cited
  liquidity_falls_short: *cited
