title: Peers
row:
  methodology: Methodology
  as-of: As of
  periods: Figures for
  currency: Currency
  score: Score
  outcome: Indicated outcome
  forward: Forward view
  rating: Committee's rating
note: Each company is scored on its own periods and its own analyst's judgements.
moneys: Amounts are in each company's own currency and units, and are not converted.
methodologies: Categories and scores under different methodologies or editions are not comparable.
