section: Scales

tables:
  categories:
    label: broad category
    scale: [Aaa, Aa, A, Baa, Ba, B, Caa, Ca]

  ratings:
    label: rating symbol
    scale: [Aaa, Aa1, Aa2, Aa3, A1, A2, A3, Baa1, Baa2, Baa3, Ba1, Ba2, Ba3, B1, B2, B3, Caa1, Caa2, Caa3, Ca, C]
    meanings:
      Aaa: The top of the scale, with the least credit risk.
      Aa1 to Aa3: Very strong. In each group 1 is the better end and 3 the weaker, and one step is a notch.
      A1 to A3: Strong.
      Baa1 to Baa3: Medium. Baa3 is the lowest step of investment grade.
      Ba1 to Ba3: The best of speculative grade.
      B1 to B3: Speculative, with high risk.
      Caa1 to Caa3: Very high risk.
      Ca and C: In or close to default.

  # Never scored. It lets an error say that a symbol was taken from the wrong agency's scale.
  sp_symbols:
    label: S&P rating symbol
    scale: [AAA, AA+, AA, AA-, A+, A, A-, BBB+, BBB, BBB-, BB+, BB, BB-, B+, B, B-, CCC+, CCC, CCC-, CC, C, SD, D]
