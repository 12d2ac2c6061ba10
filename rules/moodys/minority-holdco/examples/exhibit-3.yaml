# The analyst gives the three outcomes, as for a sector with no rulebook here.
base:
  facts:
    opco_rating: Baa1
    opco_scorecard_outcome: Baa2
    holdco_scorecard_outcome: Ba1
    influence: moderate
    stability: high

examples:
  - say: Exhibit 3 takes a gap of two off Baa1, then one notch and two more.
    expect:
      {scorecard_gap: 2, preliminary_outcome: Baa3, outcome_before_notching: Baa3, subordination_notches: 1,
       influence_notches: 2, outcome: Ba3, consolidated_debt: absent}
    silent: [investment_grade]

  - say: A better scorecard at the holding company earns no uplift.
    set: {holdco_scorecard_outcome: A1}
    expect: {scorecard_gap: 0, outcome_before_notching: Baa1}
    fires: [scorecard_gap/no-uplift]

  - say: The analyst may lower the starting point.
    with: {facts: {adjustment_notches: {value: 1, reason: A debt-funded dividend is planned.}}}
    expect: {preliminary_outcome: Baa3, outcome_before_notching: Ba1, outcome: B1}

  - say: The analyst may raise it.
    with: {facts: {adjustment_notches: {value: -1, reason: Debt is being repaid.}}}
    expect: {outcome_before_notching: Baa2}

  - say: It cannot be raised past the operating company's rating.
    with: {facts: {adjustment_notches: {value: -3, reason: Debt is being repaid.}}}
    expect: {adjusted_outcome: A3, outcome_before_notching: Baa1}

  - say: Nor can an override raise it past that.
    with: {overrides: {outcome_before_notching: {value: A3, reason: Debt is being repaid.}}}
    refused: outcome_before_notching

  - say: An outcome before notching that is given ready-made is not adjusted again.
    with:
      facts: {adjustment_notches: {value: 1, reason: A debt-funded dividend is planned.}}
      overrides: {outcome_before_notching: {value: Baa2, reason: Debt is being repaid.}}
    expect: {outcome: Ba2}
    fires: [adjustment_beside_given_outcome]

  - say: A committee's rating level with the operating company's is flagged.
    with: {committee: {rating: Baa1, reason: The debt is guaranteed.}}
    expect: {committee_gap: -5}
    fires: [committee_not_below_opco]

  - say: One notch lower is not.
    with: {committee: {rating: Baa2, reason: The debt is guaranteed.}}
    silent: [committee_not_below_opco]

  - {say: An adjustment needs a reason., set: {adjustment_notches: 1}, refused: reason}

  - say: Subordination may differ from the usual one notch.
    vary: subordination_notches
    read: outcome
    rows: {0: Ba2, 1: Ba3, 2: B1, 3: B2}

  - {say: Subordination cannot lift the outcome., set: {subordination_notches: -1}, refused: subordination_notches}
  - {say: The rating is needed., set: {opco_rating: null}, refused: opco_rating}
  - {say: Both scorecard outcomes are needed., set: {holdco_scorecard_outcome: null}, refused: holdco_scorecard_outcome}

  - say: Notching stops at C.
    set: {opco_rating: Caa3}
    expect: {outcome_before_notching: C, outcome: C}

  - say: An outcome of Baa3 is flagged as investment grade.
    set: {opco_rating: A1}
    expect: {outcome: Baa3}
    fires: [investment_grade]

  - {say: An outcome of Ba1 is not., set: {opco_rating: A2}, expect: {outcome: Ba1}, silent: [investment_grade]}

  - say: An outcome level with the junior debt is flagged.
    set: {opco_junior_rating: Ba3}
    fires: [not_below_junior_debt]

  - {say: One below it is not., set: {opco_junior_rating: Ba2}, silent: [not_below_junior_debt]}
  - say: Restricted distributions point to limited influence.
    set: {distributions_restricted: yes}
    fires: [restricted_but_not_limited]

  - say: A financial policy that no scorecard reads is flagged.
    set: {financial_policy: B}
    fires: [policy_is_not_scored]

  - say: Distributions of 160 less expenses of 10 give 150 / 50, 150 / (60 + 15), 150 / (50 + 70) and 900 / (150 - 60).
    with:
      facts: {total_distributions: 160, total_stake_value: 3000}
      years:
        2024:
          debt: 900
          interest_expense: 60
          cash_interest: 50
          dividends: 15
          general_expenses: 10
          scheduled_principal: 70
    expect:
      {distribution_cover: 3x, distribution_cover_with_dividends: 2x, debt_service_cover: 1.25x, years_to_repay: 10,
       loan_to_value: 30%, outcome: Ba3}
    silent: [distributions_fall_short, debt_exceeds_value]

  - say: Cover below 1x and loan-to-value above 100% are flagged, and the debt is never repaid.
    with:
      facts: {total_distributions: 54, total_stake_value: 750}
      years: {2024: {debt: 900, interest_expense: 60}}
    expect: {distribution_cover: 0.9x, loan_to_value: 120%, years_to_repay: absent, outcome: Ba3}
    fires: [distributions_fall_short, debt_exceeds_value]

  - say: A company that passes every scope test is scored.
    set:
      {controls_opco: no, own_operations: no, long_term_holding: yes, relies_on_distributions: yes,
       expects_more_stakes: no,
       opco_sector: covered_financial}
    expect: {outcome: Ba3}

  - {say: Control is out of scope., set: {controls_opco: yes}, refused: controls its operating company}
  - {say: So is a business of its own., set: {own_operations: yes}, refused: business of its own}
  - {say: So is a short-term stake., set: {long_term_holding: no}, refused: long term}
  - {say: So is debt paid from something else., set: {relies_on_distributions: no}, refused: mainly from distributions}
  - {say: So is a plan to hold more stakes., set: {expects_more_stakes: yes}, refused: investment holding}
  - {say: So is a bank., set: {opco_sector: other_financial}, refused: not covered}
  - {say: Midstream has its own guidance., set: {opco_sector: midstream}, refused: moodys-midstream-holdco}

  - {say: Stakes of 15% and 50% are in scope., vary: stake_size, read: outcome, rows: {15%: Ba3, 50%: Ba3}}
  - {say: A smaller stake is not., set: {stake_size: 14.9%}, refused: outside 15% to 50%}
  - {say: Nor is a larger one., set: {stake_size: 50.1%}, refused: outside 15% to 50%}

  - say: Liquidity sets 1,200 of sources against 1,000 of uses, and moves no score.
    set:
      {liquidity_cfo: 600, liquidity_cash: 100, liquidity_facilities: 500, liquidity_capex: 550,
       liquidity_dividends: 200, liquidity_maturities: 250}
    expect: {liquidity_surplus: 200, liquidity_cover: 1.2x, outcome: Ba3}
    silent: [liquidity_falls_short, liquidity_incomplete]

  - say: Liquidity given in part is not added up.
    set: {liquidity_cash: 100}
    expect: {liquidity_surplus: absent}
    fires: [liquidity_incomplete]
