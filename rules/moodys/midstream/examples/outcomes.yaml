base:
  facts: {score: 11.7}

examples:
  - say: The source's own example, 11.7, is Ba2.
    expect: {outcome: Ba2}

  - say: A score on a boundary of Exhibit 6 takes the better outcome.
    vary: score
    read: outcome
    rows:
      {0.5: Aaa, 1.5: Aaa, 1.501: Aa1, 2.5: Aa1, 2.501: Aa2, 3.5: Aa2, 3.501: Aa3, 4.5: Aa3,
       4.501: A1, 5.5: A1, 5.501: A2, 6.5: A2, 6.501: A3, 7.5: A3, 7.501: Baa1, 8.5: Baa1,
       8.501: Baa2, 9.5: Baa2, 9.501: Baa3, 10.5: Baa3, 10.501: Ba1, 11.5: Ba1, 11.501: Ba2, 12.5: Ba2,
       12.501: Ba3, 13.5: Ba3, 13.501: B1, 14.5: B1, 14.501: B2, 15.5: B2, 15.501: B3, 16.5: B3,
       16.501: Caa1, 17.5: Caa1, 17.501: Caa2, 18.5: Caa2, 18.501: Caa3, 19.5: Caa3, 19.501: Ca, 20.5: Ca}

  - say: No scorecard can add up to more than 20.5, so C is out of reach.
    set: {score: 20.501}
    refused: score
