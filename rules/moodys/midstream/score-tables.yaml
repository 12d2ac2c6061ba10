# moodys-midstream-holdco uses these tables too.
section: Scoring
about: These tables link each category to its range of scores, and the aggregate score to an outcome.

tables:
  score_ranges:
    label: Range of scores by category
    cite: Exhibit 5
    bands:
      Aaa: at most 1.5
      Aa: above 1.5 up to 4.5
      A: above 4.5 up to 7.5
      Baa: above 7.5 up to 10.5
      Ba: above 10.5 up to 13.5
      B: above 13.5 up to 16.5
      Caa: above 16.5 up to 19.5
      Ca: above 19.5

  # A score on a boundary takes the better outcome here, and the weaker one in Moody's other scorecards.
  outcome_table:
    label: Outcome by aggregate score
    cite: Exhibit 6
    bands:
      Aaa: at most 1.5
      Aa1: above 1.5 up to 2.5
      Aa2: above 2.5 up to 3.5
      Aa3: above 3.5 up to 4.5
      A1: above 4.5 up to 5.5
      A2: above 5.5 up to 6.5
      A3: above 6.5 up to 7.5
      Baa1: above 7.5 up to 8.5
      Baa2: above 8.5 up to 9.5
      Baa3: above 9.5 up to 10.5
      Ba1: above 10.5 up to 11.5
      Ba2: above 11.5 up to 12.5
      Ba3: above 12.5 up to 13.5
      B1: above 13.5 up to 14.5
      B2: above 14.5 up to 15.5
      B3: above 15.5 up to 16.5
      Caa1: above 16.5 up to 17.5
      Caa2: above 17.5 up to 18.5
      Caa3: above 18.5 up to 19.5
      Ca: above 19.5 up to 20.5
      C: above 20.5

amend:
  category_points: {cite: Exhibit 4}
