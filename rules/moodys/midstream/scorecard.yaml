section: Scorecard
about: The seven scores are weighted and added, and the sum is read off the outcome table.

rules:
  score:
    label: Aggregate score
    unit: points
    min: 0.5
    max: 20.5
    cite: Exhibits 2 and 4; Using the scorecard, steps 2 and 3
    scorecard:
      points: category_points
      notes:
        on_edge:
          reading: inner-edge
          say: "{label} is exactly on a band edge. Its score is the same in either band."
      factors:
        Scale:
          net_ppe: {weight: 10%, measure: net_ppe_usd}
          ebitda: {weight: 15%, measure: ebitda_usd}
        Business profile:
          business_profile: 25%
        Leverage and coverage:
          ebitda_to_interest: 10%
          debt_to_ebitda: 20%
          distribution_coverage: 10%
        Financial policy:
          financial_policy: 10%

  outcome:
    label: Scorecard-indicated outcome
    scale: ratings
    cite: Exhibit 6
    grid: {of: score, table: outcome_table}

exhibits:
  - title: Figures behind the ratios
    each: year
    facts:
      [net_ppe, ebitda, debt, interest_expense, ffo, maintenance_capex, depreciation_amortization,
       ffo_after_maintenance, distributions]
