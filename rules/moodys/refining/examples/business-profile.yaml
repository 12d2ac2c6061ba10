base:
  facts:
    market_diversity: Baa
    product_slate: Baa
    feedstock_flexibility: A
    downstream_integration: Ba
    regulatory_environment: Baa
    crude_capacity_kbpd: 1200
    large_refineries: 6
    financial_policy: Baa
    ebit_per_barrel: 5
    ebit_to_average_capitalization: 13%
    ebit_to_interest: 6x
    debt_to_ebitda: 2.5x
    rcf_to_debt: 30%
    debt_to_capitalization: 30%

examples:
  - say: Three attributes of five are Baa, so the profile is Baa.
    expect: {business_profile: Baa, business_profile_score: 9}
    silent: [attributes_tied, attributes_incomplete, one_attribute_may_dominate]

  - say: Two Baa and two Ba are a tie, which goes to the weaker.
    set: {regulatory_environment: Ba}
    expect: {business_profile: Ba}
    fires: [attributes_tied]

  - say: Five different categories give the middle one, which of A, Baa, Ba, B and Caa is Ba.
    set: {product_slate: Caa, regulatory_environment: B}
    expect: {business_profile: Ba}
    fires: [business_profile/all-different]
    silent: [attributes_tied]

  - say: Of A, Baa, B, Caa and Ca it is B.
    set: {product_slate: Caa, downstream_integration: Ca, regulatory_environment: B}
    expect: {business_profile: B}

  - say: Aa and A are both A, so they are a pair, and outnumber the rest.
    set: {product_slate: Aa, regulatory_environment: B}
    expect: {business_profile: A}
    silent: [business_profile/all-different]

  - say: Aaa and Aa count as A, which then has three attributes to Ba's two.
    set: {market_diversity: Aaa, product_slate: Aa, regulatory_environment: Ba}
    expect: {business_profile: A}

  - say: The cap holds for the other three attributes too.
    set: {feedstock_flexibility: Aa, downstream_integration: Aa, regulatory_environment: Aaa}
    expect: {business_profile: A, regulatory_environment_category: A}

  - say: Harmful regulation is flagged, since it may outweigh the rest.
    set: {regulatory_environment: Caa}
    expect: {business_profile: Baa}
    fires: [one_attribute_may_dominate]

  - say: So is regulation that endangers a company whose other attributes are already weak.
    set: {market_diversity: B, product_slate: B, downstream_integration: B, regulatory_environment: Ca}
    expect: {business_profile: B}
    fires: [one_attribute_may_dominate]

  - say: A weak attribute is not flagged when the profile is as weak.
    set: {market_diversity: B, product_slate: B, downstream_integration: B}
    expect: {business_profile: B}
    silent: [one_attribute_may_dominate]

  - say: The analyst can override the count.
    set: {regulatory_environment: Caa}
    with: {overrides: {business_profile: {value: B, reason: Price controls set the margin.}}}
    expect: {business_profile_score: 15}
    silent: [one_attribute_may_dominate]

  - say: Four attributes are not enough.
    set: {product_slate: null}
    refused: product_slate

  - say: Beside an overall judgement they are accepted, and the rationale says that they were not counted.
    set: {product_slate: null, business_profile: B}
    expect: {business_profile_score: 15}
    fires: [attributes_incomplete]

  - say: An overall judgement that differs from the count of all five must be an override.
    with: {facts: {business_profile: B}}
    refused: overrides
