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
  - say: A pure holding company with a board seat and a veto is in scope.
    set: {own_operations: no, board_seat: yes, distribution_veto: yes}
    expect: {outcome: B1}

  - say: A company with a business of its own is refused.
    set: {own_operations: yes}
    refused: a business of its own

  - say: A holder with no board seat is refused.
    set: {board_seat: no}
    refused: no place on the board

  - say: A holder with no veto over distributions is refused.
    set: {distribution_veto: no}
    refused: no veto

  - say: A stake under 15% is refused.
    with: {holdings: [{ownership: 14.99%, distributions_received: 90, case: *pipelines}]}
    refused: below the 15%

  - say: That test is only typical. If it is waived, the lower column of Exhibit 7 applies.
    with:
      holdings: [{ownership: 14.99%, distributions_received: 90, case: *pipelines}]
      waivers: {stake_is_large_enough: A signed purchase takes the stake to 20%.}
    expect: {control_notches: 3}
    fires: [ownership_column/below-15-percent]

  - say: A stake over 50% is refused.
    with: {holdings: [{ownership: 50.01%, distributions_received: 90, case: *pipelines}]}
    refused: not a minority

  - say: Three stakes are in scope.
    with:
      holdings:
        - &stake {ownership: 35%, stake_value: 100, distributions_received: 90, case: *pipelines}
        - *stake
        - *stake
    expect: {total_distributions_received: 270, outcome: B1}

  - say: Four are not.
    with: {holdings: [*stake, *stake, *stake, *stake]}
    refused: more than three stakes

  - say: A case with no stake is refused.
    with: {holdings: []}
    refused: holdings

  - say: A stake in a refiner is sent to the methodology for other minority holders.
    with:
      holdings:
        - ownership: 35%
          distributions_received: 90
          case: {issuer: Refiner, methodology: moodys-refining, facts: {score: 9}}
    refused: moodys-minority-holdco
