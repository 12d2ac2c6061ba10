base:
  facts:
    business_risk_profile: satisfactory
    liquidity_sources: 1100
    liquidity_uses: 1000
    forecast_ebitda: 600
    covenant_headroom: 30%
examples:
  - say: "¶84: 1.1x is enough for a satisfactory business, and 1100 - 60 - 1000 is left after the stress."
    expect: {liquidity_ratio: 1.1, stressed_surplus: 40, liquidity_tests_met: yes}
  - say: Just under 1.1x is not.
    set: {liquidity_sources: 1099}
    expect: {liquidity_tests_met: no}
  - say: "¶84: a business weaker than satisfactory needs 1.2x."
    vary: business_risk_profile
    read: liquidity_threshold
    rows: {excellent: 1.1, strong: 1.1, satisfactory: 1.1, fair: 1.2, weak: 1.2, vulnerable: 1.2}
  - say: Both sides of 1.2x.
    set: {business_risk_profile: fair}
    vary: liquidity_sources
    read: liquidity_tests_met
    rows: {1200: yes, 1199: no}
  - say: Something must be left after EBITDA falls by 10%.
    vary: forecast_ebitda
    read: liquidity_tests_met
    rows: {999: yes, 1000: no}
  - say: The covenants must allow that fall.
    vary: covenant_headroom
    read: liquidity_tests_met
    rows: {10%: yes, 9.9%: no}
