# Stakes that give their two outcomes in place of a case.
base:
  facts: {influence: moderate, stability: high}
  holdings:
    - {ownership: 30%, rating: Baa1, distributions_received: 50, opco_outcome: Baa2, holdco_outcome: Ba1}
    - {ownership: 25%, rating: Ba1, distributions_received: 50, opco_outcome: Ba1, holdco_outcome: Baa3}

examples:
  - say: >-
      Baa3 and Ba1 in equal parts average 10.5, and the half goes to the weaker side. The second stake gets no uplift.
    expect:
      {"holdings[1].stake_outcome": Baa3, "holdings[2].stake_outcome": Ba1, composite_position: 10.5, opco_rating: Baa3,
       outcome_before_notching: Ba1, outcome: B1}
    fires: [stake_gap/no-uplift, preliminary_outcome/several-stakes]

  - say: A little more from the stronger stake tips it to Baa3.
    with:
      holdings:
        - {ownership: 30%, rating: Baa1, distributions_received: 51, opco_outcome: Baa2, holdco_outcome: Ba1}
        - {ownership: 25%, rating: Ba1, distributions_received: 49, opco_outcome: Ba1, holdco_outcome: Ba1}
    expect: {composite_position: 10.49, outcome_before_notching: Baa3}

  - say: An adjustment is capped at the average rating, which is 9.5 and so Baa3.
    with: {facts: {adjustment_notches: {value: -3, reason: Debt is being repaid.}}}
    expect: {outcome_before_notching: Baa3}

  - say: The analyst may weigh the two ratings differently, up to the better of them.
    with:
      facts: {adjustment_notches: {value: -3, reason: Debt is being repaid.}}
      overrides: {opco_rating: {value: Baa1, reason: The weaker stake is being sold.}}
    expect: {outcome_before_notching: Baa1}

  - say: A weaker rating by override caps the average of Ba1, and the analyst is told that it loses no gap.
    with: {overrides: {opco_rating: {value: Ba2, reason: The weaker stake carries the risk.}}}
    expect: {preliminary_outcome: Ba1, outcome_before_notching: Ba2}
    fires: [rating_only_caps]

  - say: No override lifts the cap above every stake's rating.
    with: {overrides: {opco_rating: {value: A3, reason: An upgrade is likely.}}}
    refused: no stake is rated that high

  - say: A stake_size that no listed stake has is flagged.
    set: {stake_size: 40%}
    fires: [stake_size_beside_holdings]

  - {say: One pair of outcomes cannot stand for two stakes., set: {opco_scorecard_outcome: Baa2}, refused: each stake}

  - say: Two stakes need their distributions.
    with:
      holdings:
        - {ownership: 30%, rating: Baa1, distributions_received: 50, opco_outcome: Baa2, holdco_outcome: Ba1}
        - {ownership: 25%, rating: Ba1, opco_outcome: Ba1, holdco_outcome: Ba1}
    refused: distributions_received

  - say: They cannot both be zero.
    with:
      holdings:
        - {ownership: 30%, rating: Baa1, distributions_received: 0, opco_outcome: Baa2, holdco_outcome: Ba1}
        - {ownership: 25%, rating: Ba1, distributions_received: 0, opco_outcome: Ba1, holdco_outcome: Ba1}
    refused: above zero

  - say: Three stakes are out of scope.
    with:
      holdings:
        - {ownership: 30%, rating: A1, distributions_received: 5, opco_outcome: A1, holdco_outcome: A2}
        - {ownership: 30%, rating: A1, distributions_received: 5, opco_outcome: A1, holdco_outcome: A2}
        - {ownership: 30%, rating: A1, distributions_received: 5, opco_outcome: A1, holdco_outcome: A2}
    refused: investment holding

  - say: That test can be waived. A2, A2 and B1, weighted 1, 1 and 2, average 10, which is Baa3.
    with:
      waivers: {at_most_two_stakes: Two of the companies are about to merge.}
      holdings:
        - {ownership: 30%, rating: A1, distributions_received: 5, opco_outcome: A1, holdco_outcome: A2}
        - {ownership: 30%, rating: A1, distributions_received: 5, opco_outcome: A1, holdco_outcome: A2}
        - {ownership: 30%, rating: Ba3, distributions_received: 10, opco_outcome: Ba1, holdco_outcome: Ba2}
    expect: {composite_position: 10, outcome_before_notching: Baa3}

  - say: A stake of 15% is in scope, and typically brings limited influence.
    with: {holdings: [{ownership: 15%, rating: Baa1, opco_outcome: Baa2, holdco_outcome: Ba1}]}
    expect: {outcome: Ba3, "holdings[1].ownership_guide": limited}
    fires: [influence_differs_from_size]

  - say: A stake of 20% typically brings moderate influence.
    with: {holdings: [{ownership: 20%, rating: Baa1, opco_outcome: Baa2, holdco_outcome: Ba1}]}
    expect: {"holdings[1].ownership_guide": moderate}

  - say: A stake just under 20% typically brings limited influence.
    with: {holdings: [{ownership: 19.99%, rating: Baa1, opco_outcome: Baa2, holdco_outcome: Ba1}]}
    expect: {"holdings[1].ownership_guide": limited}

  - say: A stake of 35% is still moderate, and one just above it strong.
    with:
      holdings:
        - {ownership: 35%, rating: A1, distributions_received: 5, opco_outcome: A1, holdco_outcome: A2}
        - {ownership: 35.01%, rating: A1, distributions_received: 5, opco_outcome: A1, holdco_outcome: A2}
    expect: {"holdings[1].ownership_guide": moderate, "holdings[2].ownership_guide": strong}

  - say: A stake of 50% is in scope, and typically brings strong influence.
    with: {holdings: [{ownership: 50%, rating: Baa1, opco_outcome: Baa2, holdco_outcome: Ba1}]}
    expect: {outcome: Ba3, "holdings[1].ownership_guide": strong}

  - say: A stake below 15% is refused.
    with: {holdings: [{ownership: 14.9%, rating: Baa1, opco_outcome: Baa2, holdco_outcome: Ba1}]}
    refused: below the 15%

  - say: A stake above 50% is refused.
    with: {holdings: [{ownership: 50.1%, rating: Baa1, opco_outcome: Baa2, holdco_outcome: Ba1}]}
    refused: usually brings control

  - say: That test can be waived where there is no control.
    with:
      holdings: [{ownership: 60%, rating: Baa1, opco_outcome: Baa2, holdco_outcome: Ba1}]
      waivers: {stake_is_a_minority: The shares carry no votes.}
    expect: {outcome: Ba3}

  - say: A government-related issuer starts from its baseline credit assessment.
    with:
      holdings:
        - {ownership: 30%, rating: A1, baseline_credit_assessment: Baa1, opco_outcome: Baa2, holdco_outcome: Ba1}
    expect: {opco_rating: Baa1, outcome: Ba3}
    fires: [stake_rating/government-related]

  - say: A baseline above the rating does not lift the holder, and is flagged.
    with:
      holdings:
        - {ownership: 30%, rating: Baa2, baseline_credit_assessment: baa1, opco_outcome: Baa2, holdco_outcome: Ba1}
    expect: {opco_rating: Baa2}
    fires: [baseline_above_rating, stake_rating/government-related/rating-is-weaker]

  - say: It cannot start from its rating.
    with: {holdings: [{ownership: 30%, rating: A1, government_related: yes, opco_outcome: Baa2, holdco_outcome: Ba1}]}
    refused: baseline_credit_assessment

  - say: No other company has a baseline credit assessment.
    with:
      holdings:
        - {ownership: 30%, rating: A1, government_related: no, baseline_credit_assessment: Baa1, opco_outcome: Baa2,
           holdco_outcome: Ba1}
    refused: not government-related

  - say: A stake needs a rating.
    with: {holdings: [{ownership: 30%, opco_outcome: Baa2, holdco_outcome: Ba1}]}
    refused: rating

  - say: A midstream stake is sent to its own methodology.
    with:
      holdings:
        - {ownership: 30%, rating: Baa1, case: {issuer: Pipeline, methodology: moodys-midstream, facts: {score: 9}}}
    refused: moodys-midstream-holdco
