section: Holding company scorecard
about: The midstream scorecard is run on the holding company's position, to inform the analyst's adjusted profile.

rules:
  holdco_score:
    label: Holding company's aggregate score
    unit: points
    min: 0.5
    max: 20.5
    cite: Exhibit 2; Appendix B
    scorecard:
      points: category_points
      factors:
        Scale:
          net_ppe: {weight: 10%, measure: opco_net_ppe_score}
          ebitda: {weight: 15%, measure: opco_ebitda_score}
        Business profile:
          business_profile: {weight: 25%, measure: opco_business_profile_score}
        Leverage and coverage:
          ebitda_to_interest: 10%
          debt_to_ebitda: 20%
          distribution_coverage: 10%
        Financial policy:
          financial_policy: 10%

  holdco_scorecard_outcome:
    label: Holding company's scorecard outcome
    scale: ratings
    cite: Exhibit 6; Appendix B
    required: yes
    grid: {of: holdco_score, table: outcome_table}

exhibits:
  - title: Scores of the operating companies
    each: holdings
    facts: [stake_net_ppe_score, stake_ebitda_score, stake_business_profile_score, stake_financial_policy_score]
