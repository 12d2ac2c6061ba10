section: Scorecard
about: The ten scores are weighted and added, and the sum is read off the outcome table.

amend:
  category_points: {cite: Exhibit 3}
  outcome_table: {cite: Exhibit 4}

rules:
  score:
    label: Aggregate score
    unit: points
    min: 3.75        # the industry cap: 45% of the weight can reach Aaa (1 point), and 55% only A (6 points)
    max: 20
    cite: Exhibits 2 and 3; Using the scorecard, steps 2 and 3
    scorecard:
      points: category_points
      notes:
        on_edge:
          reading: inner-edge
          say: "{label} is exactly on a band edge, and takes the band that starts there."
      factors:
        Scale:
          crude_capacity_kbpd: 15%
          large_refineries: 10%
        Business profile:
          business_profile: 20%
        Profitability and efficiency:
          ebit_per_barrel: 7.5%
          ebit_to_average_capitalization: 7.5%
        Financial policy:
          financial_policy: 20%
        Leverage and coverage:
          ebit_to_interest: 5%
          debt_to_ebitda: 5%
          rcf_to_debt: 5%
          debt_to_capitalization: 5%

  outcome:
    label: Scorecard-indicated outcome
    scale: ratings
    cite: Exhibit 4
    grid: {of: score, table: outcome_table}

exhibits:
  - title: Figures behind the ratios
    each: year
    facts:
      [throughput_mmbbl, ebit, ebitda, interest_expense, ffo, dividends, rcf, debt, capitalization,
       average_capitalization]
