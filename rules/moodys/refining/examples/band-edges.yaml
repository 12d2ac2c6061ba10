# Exhibit 2. The ratios are supplied, so that each can be set exactly.
base:
  facts:
    crude_capacity_kbpd: 1200
    large_refineries: 6
    small_refineries: 2
    business_profile: Baa
    financial_policy: Baa
    ebit_per_barrel: 5
    ebit_to_average_capitalization: 13%
    ebit_to_interest: 6x
    debt_to_ebitda: 2.5x
    rcf_to_debt: 30%
    debt_to_capitalization: 30%

examples:
  - say: Capacity on an edge is in the band that starts there.
    vary: crude_capacity_kbpd
    read: crude_capacity_kbpd_category
    rows:
      {3000: Aaa, 2999.99: Aa, 2000: Aa, 1999.99: A, 1000: A, 999.99: Baa,
       500: Baa, 499.99: Ba, 250: Ba, 249.99: B, 50: B, 49.99: Caa,
       25: Caa, 24.99: Ca}

  - say: EBIT per barrel on an edge is in the band that starts there, and never beats A.
    vary: ebit_per_barrel
    read: ebit_per_barrel_category
    rows:
      {500: A, 8: A, 7.99: Baa, 4: Baa, 3.99: Ba, 2: Ba,
       1.99: B, 1: B, 0.99: Caa, 0: Caa, -0.01: Ca}

  - say: EBIT / average capitalization on an edge is in the band that starts there, and never beats A.
    vary: ebit_to_average_capitalization
    read: ebit_to_average_capitalization_category
    rows:
      {500%: A, 15%: A, 14.99%: Baa, 12%: Baa, 11.99%: Ba, 7%: Ba,
       6.99%: B, 4%: B, 3.99%: Caa, 0%: Caa, -0.01%: Ca}

  - say: EBIT / interest on an edge is in the band that starts there, and never beats A.
    vary: ebit_to_interest
    read: ebit_to_interest_category
    rows:
      {500x: A, 10x: A, 9.99x: Baa, 5x: Baa, 4.99x: Ba, 2.5x: Ba,
       2.49x: B, 1x: B, 0.99x: Caa, 0.5x: Caa, 0.49x: Ca}

  - say: Debt / EBITDA on an edge is in the band that starts there, and never beats A.
    vary: debt_to_ebitda
    read: debt_to_ebitda_category
    rows:
      {0x: A, 1.99x: A, 2x: Baa, 2.99x: Baa, 3x: Ba, 3.99x: Ba,
       4x: B, 5.99x: B, 6x: Caa, 7.99x: Caa, 8x: Ca}

  - say: RCF / debt on an edge is in the band that starts there, and never beats A.
    vary: rcf_to_debt
    read: rcf_to_debt_category
    rows:
      {500%: A, 40%: A, 39.99%: Baa, 25%: Baa, 24.99%: Ba, 10%: Ba,
       9.99%: B, 5%: B, 4.99%: Caa, 1%: Caa, 0.99%: Ca}

  - say: Debt / capitalization on an edge is in the band that starts there, and never beats A.
    vary: debt_to_capitalization
    read: debt_to_capitalization_category
    rows:
      {0%: A, 24.99%: A, 25%: Baa, 34.99%: Baa, 35%: Ba, 49.99%: Ba,
       50%: B, 69.99%: B, 70%: Caa, 89.99%: Caa, 90%: Ca}

  - say: The count of large refineries, at both ends of each band.
    vary: large_refineries
    read: large_refineries_category
    rows:
      {15: Aaa, 14: Aa, 9: Aa, 8: A, 6: A, 5: Baa, 3: Baa, 2: Ba, 1: B, 0: Caa}

  - say: Financial policy takes the points of Exhibit 3, and can reach Aaa.
    vary: financial_policy
    read: financial_policy_score
    rows:
      {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18, Ca: 20}

  - say: Business profile takes the points of Exhibit 3, but no fewer than A's.
    vary: business_profile
    read: business_profile_score
    rows:
      {Aaa: 6, Aa: 6, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18, Ca: 20}

  - say: A supplied negative Debt / EBITDA scores worst, not best.
    set: {debt_to_ebitda: -0.01x}
    expect: {debt_to_ebitda_category: Ca}
    fires: [debt_to_ebitda_category/supplied-negative]

  - say: A supplied negative Debt / capitalization scores worst, not best.
    set: {debt_to_capitalization: -0.01%}
    expect: {debt_to_capitalization_category: Ca}
    fires: [debt_to_capitalization_category/supplied-negative]
