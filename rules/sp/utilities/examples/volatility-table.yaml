base:                           # passes every test of ¶78
  facts:
    regulatory_advantage: strong
    regulated_share: 95%
    low_volatility_eligible: yes
    low_risk_operations: yes
    stable_credit_measures: yes
    low_funding_costs: yes
    non_utility_contained: yes
examples:
  - say: "¶78: a strongly regulated network takes the low table."
    expect: {volatility_table: low}
  - say: "¶78: without low_volatility_eligible it takes the medial table."
    set: {low_volatility_eligible: no}
    expect: {volatility_table: medial}
  - say: "¶78: without low_risk_operations it takes the medial table."
    set: {low_risk_operations: no}
    expect: {volatility_table: medial}
  - say: "¶78: without stable_credit_measures it takes the medial table."
    set: {stable_credit_measures: no}
    expect: {volatility_table: medial}
  - say: "¶78: without low_funding_costs it takes the medial table."
    set: {low_funding_costs: no}
    expect: {volatility_table: medial}
  - say: "¶78: without non_utility_contained it takes the medial table."
    set: {non_utility_contained: no}
    expect: {volatility_table: medial}
  - say: "¶78–80: the table follows the regulatory advantage."
    vary: regulatory_advantage
    read: volatility_table
    rows: {strong: low, strong/adequate: medial, adequate: medial, adequate/weak: standard, weak: standard}
  - say: "¶79: adequate regulation needs a majority of cash flow."
    set: {regulatory_advantage: adequate}
    vary: regulated_share
    read: volatility_table
    rows: {50.1%: medial, 50%: standard, 20%: standard}
  - say: "¶79: strong regulation needs about a third, if the other activities are satisfactory."
    set: {other_activities_position: 3}
    vary: regulated_share
    read: volatility_table
    rows: {50%: medial, 33%: medial, 32.9%: standard}
  - say: "¶79: other activities worse than 3 lose the medial table."
    set: {regulated_share: 40%, other_activities_position: 3.1}
    expect: {volatility_table: standard}
  - say: 40% under adequate regulation fits no paragraph and takes the standard table.
    set: {regulatory_advantage: adequate, regulated_share: 40%}
    expect: {volatility_table: standard}
    fires: [volatility_table/between-the-tests]
  - say: "¶80: 30% is within the paragraph, so no reading is needed."
    set: {regulatory_advantage: adequate, regulated_share: 30%}
    expect: {volatility_table: standard}
    silent: [volatility_table/between-the-tests]
  - say: "¶80: weak regulation settles the table with no other fact."
    case: {facts: {regulatory_advantage: weak}}
    expect: {volatility_table: standard}
  - say: A utility that might take the low table gets none until its tests are answered.
    set: {low_funding_costs: null}
    expect: {volatility_table: absent}
  - say: "¶78: one failed test settles it, and the others need no answer."
    case: {facts: {regulatory_advantage: strong, regulated_share: 95%, low_risk_operations: no}}
    expect: {volatility_table: medial}
