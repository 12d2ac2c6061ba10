base:
  facts:
    business_profile: Baa
    financial_policy: Baa
    ebit_per_barrel: 5
    ebit_to_average_capitalization: 13%
    ebit_to_interest: 6x
    debt_to_ebitda: 2.5x
    rcf_to_debt: 30%
    debt_to_capitalization: 30%

examples:
  - say: The source's own example, 500 kb/d in two trains, counts as two.
    with: {facts: {refineries: [{name: Bayside, capacity_kbpd: 500, trains: 2}]}}
    expect: {crude_capacity_kbpd: 500, large_refineries: 2, large_refineries_category: Ba}
    fires: [counts_as_large/several-trains]
    silent: [counts_as_large/several-trains/trains-too-small]

  - say: Large means more than 100, and a refinery has one train unless the case says otherwise.
    with:
      facts:
        refineries:
          - {name: North, capacity_kbpd: 100}
          - {name: South, capacity_kbpd: 100.1}
          - {name: East, capacity_kbpd: 600}
    expect: {crude_capacity_kbpd: 800.1, large_refineries: 2, small_refineries: 1}

  - say: Two trains in 200 kb/d cannot both be above 100, so the refinery counts once.
    with: {facts: {refineries: [{name: Bayside, capacity_kbpd: 200, trains: 2}]}}
    expect: {large_refineries: 1}
    fires: [counts_as_large/several-trains/trains-too-small]

  - say: Two trains in 201 kb/d can.
    with: {facts: {refineries: [{name: Bayside, capacity_kbpd: 201, trains: 2}]}}
    expect: {large_refineries: 2}

  - say: Five trains in 350 kb/d count as three.
    with: {facts: {refineries: [{name: Bayside, capacity_kbpd: 350, trains: 5}]}}
    expect: {large_refineries: 3}

  - say: A single small refinery scores Ca, however many trains it has.
    with: {facts: {refineries: [{name: Bayside, capacity_kbpd: 90, trains: 2}]}}
    expect: {large_refineries: 0, small_refineries: 1, large_refineries_category: Ca}
    fires: [large_refineries_category/none-large]

  - say: Two small refineries score Caa.
    with: {facts: {refineries: [{name: North, capacity_kbpd: 90}, {name: South, capacity_kbpd: 60}]}}
    expect: {large_refineries: 0, small_refineries: 2, large_refineries_category: Caa}

  - say: With none large, the number of small refineries is needed.
    set: {crude_capacity_kbpd: 90, large_refineries: 0}
    refused: small_refineries

  - say: A company with no refinery is refused.
    set: {crude_capacity_kbpd: 90, large_refineries: 0, small_refineries: 0}
    refused: no large refinery and no small one

  - say: A total that disagrees with the list is refused.
    with: {facts: {crude_capacity_kbpd: 600, refineries: [{name: Bayside, capacity_kbpd: 500}]}}
    refused: crude_capacity_kbpd

  - say: Three large refineries do not fit in 300 kb/d.
    set: {crude_capacity_kbpd: 300, large_refineries: 3}
    fires: [capacity_too_low_for_count]

  - say: Capacity given in barrels is queried.
    set: {crude_capacity_kbpd: 300000, large_refineries: 2}
    fires: [capacity_looks_like_barrels]

  - say: Two small refineries cannot hold 201 kb/d.
    set: {crude_capacity_kbpd: 201, large_refineries: 0, small_refineries: 2}
    fires: [capacity_too_high_for_count]

  - say: They can hold 200.
    set: {crude_capacity_kbpd: 200, large_refineries: 0, small_refineries: 2}
    silent: [capacity_too_high_for_count]
