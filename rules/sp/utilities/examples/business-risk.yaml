base:                           # reported FFO is 400, FOCF 200 and DCF 100
  years:
    2024:
      {revenue: 2000, ebitda: 500, depreciation: 200, ebit: 300, debt: 1000, equity: 800, total_assets: 2500,
       interest_expense: 60, cash_interest: 50, cash_taxes: 50, cfo: 380, capex: 180, dividends: 70, buybacks: 30}
examples:
  - say: "¶7: industry risk is 1, from cyclicality of 2 and competitive risk of 1."
    set: {regulated_utility: yes, us_public_or_cooperative: no}
    expect: {industry_risk: 1, industry_cyclicality: 2, industry_competitive_risk: 1, regulatory_advantage: absent}
  - say: "¶3: a company that is no regulated utility is refused."
    set: {regulated_utility: no}
    refused: sp-adjustments
  - say: "¶3: so is a US cooperative."
    set: {us_public_or_cooperative: yes}
    refused: public and cooperative
  - say: Assessments need no figures.
    case: {facts: {preliminary_regulatory_advantage: adequate, business_strategy: neutral}}
    expect: {regulatory_advantage: adequate, adjusted_debt: absent}
  - say: A case with neither assessments nor figures is refused.
    case: {facts: {regulated_utility: yes}}
    refused: nothing to report

  - say: "¶30: from strong, strategy moves one category up, none, one down or two down, within the scale."
    set: {preliminary_regulatory_advantage: strong, business_strategy: neutral}
    vary: business_strategy
    read: regulatory_advantage
    rows: {positive: strong, neutral: strong, negative: strong/adequate, very negative: adequate}
  - say: "¶30: from strong/adequate, strategy moves one category up, none, one down or two down, within the scale."
    set: {preliminary_regulatory_advantage: strong/adequate, business_strategy: neutral}
    vary: business_strategy
    read: regulatory_advantage
    rows: {positive: strong, neutral: strong/adequate, negative: adequate, very negative: adequate/weak}
  - say: "¶30: from adequate, strategy moves one category up, none, one down or two down, within the scale."
    set: {preliminary_regulatory_advantage: adequate, business_strategy: neutral}
    vary: business_strategy
    read: regulatory_advantage
    rows: {positive: strong/adequate, neutral: adequate, negative: adequate/weak, very negative: weak}
  - say: "¶30: from adequate/weak, strategy moves one category up, none, one down or two down, within the scale."
    set: {preliminary_regulatory_advantage: adequate/weak, business_strategy: neutral}
    vary: business_strategy
    read: regulatory_advantage
    rows: {positive: adequate, neutral: adequate/weak, negative: weak, very negative: weak}
  - say: "¶30: from weak, strategy moves one category up, none, one down or two down, within the scale."
    set: {preliminary_regulatory_advantage: weak, business_strategy: neutral}
    vary: business_strategy
    read: regulatory_advantage
    rows: {positive: adequate/weak, neutral: weak, negative: weak, very negative: weak}

  - say: "¶19: the score is 60% x 2 + 20% x 3 + 20% x 5."
    set: {regulatory_advantage: strong/adequate, scale_scope_diversity: adequate, operating_efficiency: weak}
    expect: {competitive_position_score: 2.8}
