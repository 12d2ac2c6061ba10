section: Scoring

tables:
  category_points:
    label: Points by category
    values: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18, Ca: 20}

  # Refining, networks and utilities. Midstream has its own, which puts a tie on the better side.
  outcome_table:
    label: Outcome by aggregate score
    bands:
      Aaa: below 1.5
      Aa1: 1.5 to 2.5
      Aa2: 2.5 to 3.5
      Aa3: 3.5 to 4.5
      A1: 4.5 to 5.5
      A2: 5.5 to 6.5
      A3: 6.5 to 7.5
      Baa1: 7.5 to 8.5
      Baa2: 8.5 to 9.5
      Baa3: 9.5 to 10.5
      Ba1: 10.5 to 11.5
      Ba2: 11.5 to 12.5
      Ba3: 12.5 to 13.5
      B1: 13.5 to 14.5
      B2: 14.5 to 15.5
      B3: 15.5 to 16.5
      Caa1: 16.5 to 17.5
      Caa2: 17.5 to 18.5
      Caa3: 18.5 to 19.5
      Ca: at least 19.5

readings:
  inner-edge:
    reason: >-
      The source prints each inner edge in two bands. We follow the inequality signs of its two end bands throughout.
  zero-denominator:
    reason: >-
      The source does not say how to score cover when there is nothing to cover. We give the best score allowed if
      the numerator is positive, and the worst if it is not.
  averages:
    reason: >-
      The source asks for a three-year average and does not say of what. We divide the averaged numerator by the
      averaged denominator. We use the years given, up to three, unless the case sets another window.
  supplied-negative:
    reason: >-
      A negative leverage ratio given without its inputs can only come from a negative denominator, so we score it
      worst, never best.
  cross-check:
    document: whynotch
    cite: own check
    reason: The source has no such test. Ours only draws attention to the case's input, and changes no score.
