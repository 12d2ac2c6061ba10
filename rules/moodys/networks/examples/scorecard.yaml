base:        # A on every line
  facts:
    {regulatory_stability: A, asset_ownership: A, cost_recovery: A, revenue_risk: A, capital_program: A,
     financial_policy: A, aicr: 3x, net_debt_to_rab: 50%, ffo_to_net_debt: 20%, rcf_to_net_debt: 15%}

examples:
  # (90 x 6 + 10 x w x points) / (90 + 10 x w), where w is the over-weighting of Exhibit 4.
  - say: A weak category weighs more, and the weights are rescaled.
    vary: financial_policy
    read: score
    rows: {Aaa: 5.5, Aa: 5.7, A: 6, Baa: about 6.3399, Ba: about 7.0909, B: 8.25, Caa: about 10.2857}

  - {say: There is no Ca., set: {financial_policy: Ca}, refused: financial_policy}

  - say: Uplift comes off the score in halves.
    vary: structural_uplift
    read: outcome
    rows: {0: A2, 0.5: A2, 1: A1, 1.5: A1, 2: Aa3, 2.5: Aa3, 3: Aa2}

  - say: The source's own example takes 11.7, which is Ba2, to 9.7 and Baa3. Two notches are more than is typical.
    case: {facts: {preliminary_score: 11.7, structural_uplift: 2}}
    expect: {preliminary_outcome: Ba2, score: 9.7, outcome: Baa3}
    fires: [uplift_above_typical]

  - {say: One and a half notches are typical., set: {structural_uplift: 1.5}, silent: [uplift_above_typical]}

  - say: A ready-made score is already notched, and uplift beside it is flagged.
    case: {facts: {score: 10, structural_uplift: 1}}
    expect: {outcome: Baa3}
    fires: [uplift_beside_given_score]

  - say: The score is not clamped.
    case: {facts: {preliminary_score: 1, structural_uplift: 3}}
    expect: {score: -2, outcome: Aaa}

  - {say: Uplift above three is refused., set: {structural_uplift: 3.5}, refused: structural_uplift}
  - {say: A quarter notch is refused., set: {structural_uplift: 0.25}, refused: structural_uplift}
  - {say: Negative uplift is refused., set: {structural_uplift: -0.5}, refused: structural_uplift}
  - {say: Exhibit 5 ends before 19.5., case: {facts: {score: 19.5}}, refused: score}

  - say: An override of the score cannot give more than three notches.
    with: {overrides: {score: {value: 2.9, reason: Unusually strong covenants.}}}
    refused: three notches

  - say: An override of the score within three notches stands.
    with: {overrides: {score: {value: 3, reason: Strong covenants.}}}
    expect: {outcome: Aa2}

  - say: A committee's rating shows its gap.
    with: {committee: {rating: Baa1, reason: A risky side business.}}
    expect: {outcome: A2, committee_gap: 2}

  - say: A network that passes every scope test is scored.
    set: {network_share: 50.1%, retail_customers: no, regulated_monopoly: yes, upstream_or_downstream: no}
    expect: {outcome: A2}

  - {say: Half of the business is not most of it., set: {network_share: 50%}, refused: main business}
  - {say: Retail customers make a utility., set: {retail_customers: yes}, refused: moodys-utilities}
  - {say: A pipeline that competes is out of scope., set: {regulated_monopoly: no}, refused: natural gas pipelines}
  - {say: Significant generation is out of scope., set: {upstream_or_downstream: yes}, refused: moodys-utilities}

  - say: That last test can be waived.
    set: {upstream_or_downstream: yes}
    with: {waivers: {only_carries_energy: The power stations are being sold.}}
    expect: {outcome: A2}

  - say: Project figures on a corporate network are flagged, as is meeting both conditions for project ratios.
    set: {clcr: 2x, fully_amortizing: yes, creditor_protections: yes}
    expect: {score: 6}
    fires: [project_figures_unused, project_conditions_met]

  - say: A corporate network need not amortize its debt.
    set: {fully_amortizing: no, creditor_protections: no}
    expect: {score: 6}
    silent: [project_conditions_met]

  - say: Liquidity sets 1,200 of sources against 1,000 of uses, and moves no score.
    set:
      {liquidity_cfo: 600, liquidity_cash: 100, liquidity_facilities: 500, liquidity_capex: 550,
       liquidity_dividends: 200, liquidity_maturities: 250}
    expect: {liquidity_surplus: 200, liquidity_cover: 1.2x, outcome: A2}
    silent: [liquidity_falls_short, liquidity_incomplete]

  - say: Liquidity given in part is not added up.
    set: {liquidity_cash: 100}
    expect: {liquidity_surplus: absent}
    fires: [liquidity_incomplete]
