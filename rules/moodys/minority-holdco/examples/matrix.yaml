# Every cell of Exhibit 2. The outcome before notching is Baa3, and one notch of subordination makes it Ba1.
base:
  facts: {opco_rating: Baa1, opco_scorecard_outcome: Baa2, holdco_scorecard_outcome: Ba1}

examples:
  - say: Strong influence with high stability takes 1, with no choice to make.
    set: {influence: strong, stability: high}
    expect: {influence_notches: 1, outcome: Ba2}

  - say: Strong influence with high stability cannot take 0.
    with: {facts: {influence: strong, stability: high, influence_notches: 0}}
    refused: influence_notches

  - say: Strong influence with high stability cannot take 2.
    with: {facts: {influence: strong, stability: high, influence_notches: 2}}
    refused: influence_notches

  - say: Strong influence with moderate stability takes 2, with no choice to make.
    set: {influence: strong, stability: moderate}
    expect: {influence_notches: 2, outcome: Ba3}

  - say: Strong influence with moderate stability cannot take 1.
    with: {facts: {influence: strong, stability: moderate, influence_notches: 1}}
    refused: influence_notches

  - say: Strong influence with moderate stability cannot take 3.
    with: {facts: {influence: strong, stability: moderate, influence_notches: 3}}
    refused: influence_notches

  - say: Strong influence with low stability takes 3 to 5.
    set: {influence: strong, stability: low}
    vary: influence_notches
    read: outcome
    rows: {3: B1, 4: B2, 5: B3}

  - say: Strong influence with low stability needs the analyst's choice.
    set: {influence: strong, stability: low}
    refused: 3 to 5 notches

  - say: Strong influence with low stability cannot take 2.
    with: {facts: {influence: strong, stability: low, influence_notches: 2}}
    refused: 3 to 5 notches

  - say: Strong influence with low stability cannot take 6.
    with: {facts: {influence: strong, stability: low, influence_notches: 6}}
    refused: 3 to 5 notches

  - say: Moderate influence with high stability takes 2, with no choice to make.
    set: {influence: moderate, stability: high}
    expect: {influence_notches: 2, outcome: Ba3}

  - say: Moderate influence with high stability cannot take 1.
    with: {facts: {influence: moderate, stability: high, influence_notches: 1}}
    refused: influence_notches

  - say: Moderate influence with high stability cannot take 3.
    with: {facts: {influence: moderate, stability: high, influence_notches: 3}}
    refused: influence_notches

  - say: Moderate influence with moderate stability takes 3 to 5.
    set: {influence: moderate, stability: moderate}
    vary: influence_notches
    read: outcome
    rows: {3: B1, 4: B2, 5: B3}

  - say: Moderate influence with moderate stability needs the analyst's choice.
    set: {influence: moderate, stability: moderate}
    refused: 3 to 5 notches

  - say: Moderate influence with moderate stability cannot take 2.
    with: {facts: {influence: moderate, stability: moderate, influence_notches: 2}}
    refused: 3 to 5 notches

  - say: Moderate influence with moderate stability cannot take 6.
    with: {facts: {influence: moderate, stability: moderate, influence_notches: 6}}
    refused: 3 to 5 notches

  - say: Moderate influence with low stability takes 4 to 6.
    set: {influence: moderate, stability: low}
    vary: influence_notches
    read: outcome
    rows: {4: B2, 5: B3, 6: Caa1}

  - say: Moderate influence with low stability needs the analyst's choice.
    set: {influence: moderate, stability: low}
    refused: 4 to 6 notches

  - say: Moderate influence with low stability cannot take 3.
    with: {facts: {influence: moderate, stability: low, influence_notches: 3}}
    refused: 4 to 6 notches

  - say: Moderate influence with low stability cannot take 7.
    with: {facts: {influence: moderate, stability: low, influence_notches: 7}}
    refused: 4 to 6 notches

  - say: Limited influence with high stability takes 3 to 5.
    set: {influence: limited, stability: high}
    vary: influence_notches
    read: outcome
    rows: {3: B1, 4: B2, 5: B3}

  - say: Limited influence with high stability needs the analyst's choice.
    set: {influence: limited, stability: high}
    refused: 3 to 5 notches

  - say: Limited influence with high stability cannot take 2.
    with: {facts: {influence: limited, stability: high, influence_notches: 2}}
    refused: 3 to 5 notches

  - say: Limited influence with high stability cannot take 6.
    with: {facts: {influence: limited, stability: high, influence_notches: 6}}
    refused: 3 to 5 notches

  - say: Limited influence with moderate stability takes 4 to 6.
    set: {influence: limited, stability: moderate}
    vary: influence_notches
    read: outcome
    rows: {4: B2, 5: B3, 6: Caa1}

  - say: Limited influence with moderate stability needs the analyst's choice.
    set: {influence: limited, stability: moderate}
    refused: 4 to 6 notches

  - say: Limited influence with moderate stability cannot take 3.
    with: {facts: {influence: limited, stability: moderate, influence_notches: 3}}
    refused: 4 to 6 notches

  - say: Limited influence with moderate stability cannot take 7.
    with: {facts: {influence: limited, stability: moderate, influence_notches: 7}}
    refused: 4 to 6 notches

  - say: Limited influence with low stability takes 6 or more, and stops at C.
    set: {influence: limited, stability: low}
    vary: influence_notches
    read: outcome
    rows: {6: Caa1, 7: Caa2, 10: C, 11: C}

  - say: Limited influence with low stability needs the analyst's choice.
    set: {influence: limited, stability: low}
    refused: 6 or more notches

  - say: Limited influence with low stability cannot take 5.
    with: {facts: {influence: limited, stability: low, influence_notches: 5}}
    refused: 6 or more notches

  - say: The table is typical, so an override with a reason may depart from it.
    set: {influence: strong, stability: high}
    with: {overrides: {influence_notches: {value: 2, reason: One feature dominates.}}}
    expect: {influence_notches: 2, outcome: Ba3}
    fires: [notches_depart_from_matrix]

  - say: It may leave a range too, and is then not called a choice within it.
    set: {influence: strong, stability: low}
    with: {overrides: {influence_notches: {value: 2, reason: One feature dominates.}}}
    expect: {outcome: Ba3}
    fires: [notches_depart_from_matrix]
    silent: [total_notches/chosen-in-range]

  - say: An override may take no notch here, since subordination still takes one.
    set: {influence: strong, stability: high}
    with: {overrides: {influence_notches: {value: 0, reason: One feature dominates.}}}
    expect: {total_notches: 1, outcome: Ba1}
    fires: [notches_depart_from_matrix]

  - say: Even an override leaves the holder at least a notch below the operating company.
    set: {influence: strong, stability: high, subordination_notches: 0}
    with: {overrides: {influence_notches: {value: 0, reason: One feature dominates.}}}
    refused: at least one notch below
