section: Aerospace and defense
about: A government contractor can pass much of its pension cost to the government through its prices.

adjustments:
  benefit_recovery:
    label: Benefit costs recovered under government contracts
    cite: ¶106–110
    inputs:
      government_revenue_share: {label: Share of revenue from government contracts, unit: percent, min: 0, max: 100%}
      fixed_price_share: {label: Share of those contracts at a fixed price, unit: percent, min: 0, max: 100%}
      cost_plus_share: {label: Share of those contracts at cost plus a fee, unit: percent, min: 0, max: 100%}
    rules:
      contract_shares_fit:
        label: The contract shares fit within the whole
        reading: cross-check
        require: fixed_price_share + cost_plus_share <= 100%
        about: cost_plus_share
        say: Together fixed_price_share and cost_plus_share exceed 100%. Correct one of them.
      benefit_deficit_is_given:
        label: There is a benefit deficit to recover
        reading: cross-check
        require: given(benefit_obligations, benefit_shortfall, benefit_debt, benefit_deficit_on_debt)
        say: The recovery reduces the debt for post-retirement benefits. Give benefit_obligations too.
      benefit_share_recovered:
        label: Share of the benefit deficit that is recovered
        unit: percent
        cite: "¶108, ¶110"
        min: 0
        max: 100%
        value: government_revenue_share * (fixed_price_share * 50% + cost_plus_share)
    effects:
      debt:
        value: -benefit_deficit_on_debt * benefit_share_recovered
        say: The source reduces only the debt for this recovery, so the plans' cost and interest count in full.
