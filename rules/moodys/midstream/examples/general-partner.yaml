base:
  facts: {score: 10, mlp: yes}        # Baa3

examples:
  - say: Nothing is said of a general partner unless the case asks.
    expect: {outcome: Baa3, general_partner_outcome: absent}

  - say: The analyst's notches, from none to three, come off the MLP's outcome.
    vary: general_partner_notches
    read: general_partner_outcome
    rows: {0: Baa3, 1: Ba1, 2: Ba2, 3: Ba3}

  - say: The committee's rating is the starting point when there is one, and the MLP's outcome does not move.
    set: {general_partner_notches: 2}
    with: {committee: {rating: Baa2, reason: A large project is about to start earning.}}
    expect: {general_partner_outcome: Ba1, outcome: Baa3, committee_gap: -1}
    fires: [general_partner_outcome/from-committee-rating]

  - say: Notching stops at C.
    set: {score: 20, general_partner_notches: 3}
    expect: {general_partner_outcome: C}

  - say: Three notches are typical.
    set: {general_partner_notches: 3}
    silent: [general_partner_beyond_typical]

  - say: Four are rated, with a point for review.
    set: {general_partner_notches: 4}
    expect: {general_partner_outcome: B1}
    fires: [general_partner_beyond_typical]

  - say: The notches are never guessed.
    set: {general_partner_relies_on_mlp: yes}
    refused: general_partner_notches

  - say: One notch for a general partner with no other income is flagged.
    set: {general_partner_relies_on_mlp: yes, general_partner_notches: 1}
    fires: [dependent_general_partner]

  - say: Two notches are usual for it.
    set: {general_partner_relies_on_mlp: yes, general_partner_notches: 2}
    silent: [dependent_general_partner, general_partner_without_mlp]

  - say: A general partner of a company that is not marked as an MLP is queried.
    set: {mlp: no, general_partner_notches: 1}
    fires: [general_partner_without_mlp]

  - say: The general partner's debt is shown with the MLP's, (5,100 + 900) / 1,000, and needs no notches.
    with: {years: {2024: {ebitda: 1000, debt: 5100, general_partner_debt: 900}}}
    expect: {debt_with_general_partner_to_ebitda: 6x, debt_to_ebitda: 5.1x, general_partner_outcome: absent}
