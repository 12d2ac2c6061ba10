# Follows common/liquidity in a rulebook whose source asks about liquidity, but does not list the sources and uses.
section: Liquidity

readings:
  liquidity-list:
    reason: >-
      The source asks whether near-term needs can be met, and leaves the method to another publication. We take the
      twelve months' sources and uses that Moody's lists for utilities and networks.

amend:
  liquidity_sources: {cite: "Other considerations, Liquidity", reading: liquidity-list}
  liquidity_uses: {cite: "Other considerations, Liquidity", reading: liquidity-list}
