# Exhibits 2 and 5. The ratios are supplied, so that each can be set exactly.
base:
  facts:
    {business_profile: Baa, financial_policy: Ba, ebitda_to_interest: 8x, debt_to_ebitda: 5x, distribution_coverage: 2x}
  years: {2024: {net_ppe: 12500, ebitda: 1000}}

examples:
  - say: Net PP&E on an edge is in the better band, and just past it in the weaker.
    vary: net_ppe
    read: net_ppe_category
    rows:
      {60000: Aaa, 59999: Aa, 40000: Aa, 39999: A, 25000: A, 24999: Baa, 15000: Baa, 14999: Ba,
       5000: Ba, 4999: B, 1000: B, 999: Caa, 500: Caa, 499: Ca}

  - say: Net PP&E on an edge scores the end of its range, and nothing changes beyond the endpoints.
    vary: net_ppe
    read: net_ppe_score
    rows:
      {75001: 0.5, 75000: 0.5, 60000: 1.5, 40000: 4.5, 25000: 7.5, 15000: 10.5,
       5000: 13.5, 1000: 16.5, 500: 19.5, 0: 20.5}

  - say: Net PP&E a quarter of the way down a band scores a quarter of the way through its range.
    vary: net_ppe
    read: net_ppe_score
    rows:
      {71250: 0.75, 55000: 2.25, 36250: 5.25, 22500: 8.25,
       12500: 11.25, 4000: 14.25, 875: 17.25, 375: 19.75}

  - say: EBITDA on an edge is in the better band, and just past it in the weaker.
    vary: ebitda
    read: ebitda_category
    rows:
      {7500: Aaa, 7499: Aa, 5000: Aa, 4999: A, 3000: A, 2999: Baa, 1000: Baa, 999: Ba,
       500: Ba, 499: B, 100: B, 99: Caa, 0: Caa, -1: Ca}

  - say: EBITDA on an edge scores the end of its range, and nothing changes beyond the endpoints.
    vary: ebitda
    read: ebitda_score
    rows:
      {10001: 0.5, 10000: 0.5, 7500: 1.5, 5000: 4.5, 3000: 7.5, 1000: 10.5,
       500: 13.5, 100: 16.5, 0: 19.5, -50: 20.5, -51: 20.5}

  - say: EBITDA a quarter of the way down a band scores a quarter of the way through its range.
    vary: ebitda
    read: ebitda_score
    rows:
      {9375: 0.75, 6875: 2.25, 4500: 5.25, 2500: 8.25,
       875: 11.25, 400: 14.25, 75: 17.25, -12.5: 19.75}

  - say: EBITDA / interest on an edge is in the better band, and just past it in the weaker.
    vary: ebitda_to_interest
    read: ebitda_to_interest_category
    rows:
      {20x: Aaa, 19.99x: Aa, 15x: Aa, 14.99x: A, 10x: A, 9.99x: Baa, 5x: Baa, 4.99x: Ba,
       2.5x: Ba, 2.49x: B, 1x: B, 0.99x: Caa, 0.5x: Caa, 0.49x: Ca}

  - say: EBITDA / interest on an edge scores the end of its range, and nothing changes beyond the endpoints.
    vary: ebitda_to_interest
    read: ebitda_to_interest_score
    rows:
      {30.01x: 0.5, 30x: 0.5, 20x: 1.5, 15x: 4.5, 10x: 7.5, 5x: 10.5,
       2.5x: 13.5, 1x: 16.5, 0.5x: 19.5, 0x: 20.5, -0.01x: 20.5}

  - say: EBITDA / interest a quarter of the way down a band scores a quarter of the way through its range.
    vary: ebitda_to_interest
    read: ebitda_to_interest_score
    rows:
      {27.5x: 0.75, 18.75x: 2.25, 13.75x: 5.25, 8.75x: 8.25,
       4.375x: 11.25, 2.125x: 14.25, 0.875x: 17.25, 0.375x: 19.75}

  - say: Debt / EBITDA on an edge is in the better band, and just past it in the weaker.
    vary: debt_to_ebitda
    read: debt_to_ebitda_category
    rows:
      {0.5x: Aaa, 0.51x: Aa, 1.5x: Aa, 1.51x: A, 3.5x: A, 3.51x: Baa, 4.5x: Baa, 4.51x: Ba,
       5.5x: Ba, 5.51x: B, 6.5x: B, 6.51x: Caa, 7.5x: Caa, 7.51x: Ca}

  - say: Debt / EBITDA on an edge scores the end of its range, and nothing changes beyond the endpoints.
    vary: debt_to_ebitda
    read: debt_to_ebitda_score
    rows:
      {0.09x: 0.5, 0.1x: 0.5, 0.5x: 1.5, 1.5x: 4.5, 3.5x: 7.5, 4.5x: 10.5,
       5.5x: 13.5, 6.5x: 16.5, 7.5x: 19.5, 10x: 20.5, 10.01x: 20.5}

  - say: Debt / EBITDA a quarter of the way down a band scores a quarter of the way through its range.
    vary: debt_to_ebitda
    read: debt_to_ebitda_score
    rows:
      {0.2x: 0.75, 0.75x: 2.25, 2x: 5.25, 3.75x: 8.25,
       4.75x: 11.25, 5.75x: 14.25, 6.75x: 17.25, 8.125x: 19.75}

  - say: Distribution coverage on an edge is in the better band, and just past it in the weaker.
    vary: distribution_coverage
    read: distribution_coverage_category
    rows:
      {10x: Aaa, 9.99x: Aa, 5x: Aa, 4.99x: A, 2x: A, 1.99x: Baa, 1.2x: Baa, 1.19x: Ba,
       1x: Ba, 0.99x: B, 0.7x: B, 0.69x: Caa, 0.5x: Caa, 0.49x: Ca}

  - say: Distribution coverage on an edge scores the end of its range, and nothing changes beyond the endpoints.
    vary: distribution_coverage
    read: distribution_coverage_score
    rows:
      {15.01x: 0.5, 15x: 0.5, 10x: 1.5, 5x: 4.5, 2x: 7.5, 1.2x: 10.5,
       1x: 13.5, 0.7x: 16.5, 0.5x: 19.5, 0x: 20.5, -0.01x: 20.5}

  - say: Distribution coverage a quarter of the way down a band scores a quarter of the way through its range.
    vary: distribution_coverage
    read: distribution_coverage_score
    rows:
      {13.75x: 0.75, 8.75x: 2.25, 4.25x: 5.25, 1.8x: 8.25,
       1.15x: 11.25, 0.925x: 14.25, 0.65x: 17.25, 0.375x: 19.75}

  - say: The business profile takes the points of Exhibit 4, with no interpolation.
    vary: business_profile
    read: business_profile_score
    rows:
      {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18, Ca: 20}

  - say: The financial policy takes the points of Exhibit 4, with no interpolation.
    vary: financial_policy
    read: financial_policy_score
    rows:
      {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18, Ca: 20}
