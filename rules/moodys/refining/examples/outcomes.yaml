base:
  facts: {score: 11.7}

examples:
  - say: The source's own example, 11.7, is Ba2.
    expect: {outcome: Ba2}

  - say: A score on a boundary of Exhibit 4 takes the weaker outcome.
    vary: score
    read: outcome
    rows:
      {3.75: Aa3, 4.499: Aa3, 4.5: A1, 5.499: A1, 5.5: A2, 6.499: A2, 6.5: A3, 7.499: A3,
       7.5: Baa1, 8.499: Baa1, 8.5: Baa2, 9.499: Baa2, 9.5: Baa3, 10.499: Baa3, 10.5: Ba1, 11.499: Ba1,
       11.5: Ba2, 12.499: Ba2, 12.5: Ba3, 13.499: Ba3, 13.5: B1, 14.499: B1, 14.5: B2, 15.499: B2,
       15.5: B3, 16.499: B3, 16.5: Caa1, 17.499: Caa1, 17.5: Caa2, 18.499: Caa2, 18.5: Caa3, 19.499: Caa3,
       19.5: Ca, 20: Ca}

  - say: The industry cap allows no score better than 45% x 1 + 55% x 6 = 3.75.
    set: {score: 3.749}
    refused: score
