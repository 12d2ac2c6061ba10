base:
  facts: {control: moderate, financial_policy: A, adjusted_opco_profile: Ba1}
  years: {2024: {debt: 400, interest_expense: 30}}
  holdings:
    - ownership: 35%
      rating: Baa3
      distributions_received: 218.75
      case: &pipelines
        issuer: Pipelines
        methodology: moodys-midstream
        facts: {business_profile: Baa, financial_policy: Ba}
        years:
          2024:
            {net_ppe: 12500, ebitda: 1000, interest_expense: 125, debt: 5100, ffo: 900,
             maintenance_capex: 100, distributions: 625}

examples:
  - say: The source's own example. Ba1, less one notch for subordination and two for moderate control of 35%, is B1.
    expect: {profile_after_subordination: Ba2, control_notches: 2, outcome: B1}
    silent: [profile_above_rating]

  - say: Exhibit 7 gives 1 for substantial control of 50%.
    set: {control: substantial}
    with: {holdings: [{ownership: 50%, distributions_received: 90, case: *pipelines}]}
    expect: {control_notches: 1, outcome: Ba3}

  - say: Exhibit 7 gives 1 for substantial control of 30.01%.
    set: {control: substantial}
    with: {holdings: [{ownership: 30.01%, distributions_received: 90, case: *pipelines}]}
    expect: {control_notches: 1, outcome: Ba3}

  - say: Exhibit 7 gives 2 for substantial control of 30%.
    set: {control: substantial}
    with: {holdings: [{ownership: 30%, distributions_received: 90, case: *pipelines}]}
    expect: {control_notches: 2, outcome: B1}
    fires: [ownership_column/exactly-30-percent]

  - say: Exhibit 7 gives 2 for substantial control of 29.99%.
    set: {control: substantial}
    with: {holdings: [{ownership: 29.99%, distributions_received: 90, case: *pipelines}]}
    expect: {control_notches: 2, outcome: B1}

  - say: Exhibit 7 gives 2 for substantial control of 15%.
    set: {control: substantial}
    with: {holdings: [{ownership: 15%, distributions_received: 90, case: *pipelines}]}
    expect: {control_notches: 2, outcome: B1}

  - say: Exhibit 7 gives 2 for moderate control of 50%.
    set: {control: moderate}
    with: {holdings: [{ownership: 50%, distributions_received: 90, case: *pipelines}]}
    expect: {control_notches: 2, outcome: B1}

  - say: Exhibit 7 gives 2 for moderate control of 30.01%.
    set: {control: moderate}
    with: {holdings: [{ownership: 30.01%, distributions_received: 90, case: *pipelines}]}
    expect: {control_notches: 2, outcome: B1}

  - say: Exhibit 7 gives 3 for moderate control of 30%.
    set: {control: moderate}
    with: {holdings: [{ownership: 30%, distributions_received: 90, case: *pipelines}]}
    expect: {control_notches: 3, outcome: B2}
    fires: [ownership_column/exactly-30-percent]

  - say: Exhibit 7 gives 3 for moderate control of 29.99%.
    set: {control: moderate}
    with: {holdings: [{ownership: 29.99%, distributions_received: 90, case: *pipelines}]}
    expect: {control_notches: 3, outcome: B2}

  - say: Exhibit 7 gives 3 for moderate control of 15%.
    set: {control: moderate}
    with: {holdings: [{ownership: 15%, distributions_received: 90, case: *pipelines}]}
    expect: {control_notches: 3, outcome: B2}

  - say: Subordination is the analyst's to change.
    vary: subordination_notches
    read: outcome
    rows: {0: Ba3, 1: B1, 2: B2}

  - say: Subordination cannot lift the outcome.
    set: {subordination_notches: -1}
    refused: subordination_notches

  - say: Notching stops at C.
    vary: adjusted_opco_profile
    read: outcome
    rows: {Caa1: Ca, Caa2: C, Caa3: C, C: C}

  - say: Exhibit 7 is only typical, so it can be overridden.
    with: {overrides: {control_notches: {value: 1, reason: The partners must distribute all cash.}}}
    expect: {outcome: Ba3}

  - say: The adjusted profile is never guessed.
    set: {adjusted_opco_profile: null}
    refused: adjusted_opco_profile

  - say: An adjusted profile above the operating company's rating is queried.
    set: {adjusted_opco_profile: Baa2}
    fires: [profile_above_rating]

  - say: A committee's rating is compared with the notched outcome.
    with: {committee: {rating: B2, reason: The holding company has no cash reserve.}}
    expect: {committee_gap: 1}
