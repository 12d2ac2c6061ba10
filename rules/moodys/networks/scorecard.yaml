section: Scorecard and notching
about: >-
  Weak scores weigh more, because strength elsewhere often cannot make up for them. Protections for creditors may then
  lift the result by up to three notches.

amend:
  outcome_table: {cite: Exhibit 5}

tables:
  # This scorecard has no Ca, so these two replace the shared tables.
  categories:
    label: broad category
    scale: [Aaa, Aa, A, Baa, Ba, B, Caa]
  category_points:
    label: Points by category
    cite: Exhibit 3
    values: {Aaa: 1, Aa: 3, A: 6, Baa: 9, Ba: 12, B: 15, Caa: 18}
  over_weighting:
    label: Over-weighting by category
    cite: Exhibit 4
    values: {Aaa: 1, Aa: 1, A: 1, Baa: 1.15, Ba: 2, B: 3, Caa: 5}

inputs:
  structural_uplift:
    label: Uplift for structural considerations
    unit: notches
    min: 0
    max: 3
    step: 0.5
    default: 0
    judgement: yes
    cite: Notching factor
    help: >-
      For terms that make default less likely, such as limits on business, debt and dividends, or that let lenders step
      in. Where there is any, it is typically 0.5 to 1.5. Full amortization alone can earn 1.

rules:
  preliminary_score:
    label: Aggregate score before notching
    unit: points
    min: 1
    max: 18
    cite: Exhibits 2 to 4
    scorecard:
      points: category_points
      over_weights: over_weighting
      notes:
        on_edge: {reading: inner-edge, say: "{label} is exactly on a band edge, and takes the band that starts there."}
        yearly_mean: {reading: averages, say: "The mean of the yearly figures of {label} would fall in another band."}
      factors:
        Regulatory environment and asset ownership model:
          regulatory_stability: 15%
          asset_ownership: 5%
          cost_recovery: 15%
          revenue_risk: 5%
        Scale and complexity of capital program:
          capital_program: 10%
        Financial policy:
          financial_policy: 10%
        Leverage and coverage:
          aicr: {weight: 10%, when: not project_financed and scores_aicr}
          ffo_interest_coverage: {weight: 10%, when: not project_financed and not scores_aicr}
          net_debt_to_rab: {weight: 12.5%, when: not project_financed and scores_rab}
          net_debt_to_fixed_assets: {weight: 12.5%, when: not project_financed and not scores_rab}
          ffo_to_net_debt: {weight: 12.5%, when: not project_financed}
          rcf_to_net_debt: {weight: 5%, when: not project_financed}
          minimum_dscr: {weight: 15%, when: project_financed}
          average_dscr: {weight: 15%, when: project_financed}
          clcr: {weight: 10%, when: project_financed}

  preliminary_outcome:
    label: Preliminary outcome
    scale: ratings
    cite: Exhibit 5
    sealed: yes
    grid: {of: preliminary_score, table: outcome_table}

  score:
    label: Aggregate score after notching
    unit: points
    min: -2
    below: 19.5
    cite: Using the scorecard, section 3 and endnote 9
    value: preliminary_score - structural_uplift

  notching_within_range:
    label: Uplift stays within 0 to 3
    cite: Notching factor
    when: not computed(score)
    require: score <= preliminary_score and score >= preliminary_score - 3
    about: score
    say: >-
      A score of {score} is not within three notches above the aggregate of {preliminary_score}. Change the sub-factors
      or structural_uplift instead, or record a different rating under committee.

  uplift_beside_given_score:
    label: Uplift is given beside a ready-made score
    reading: cross-check
    when: given(structural_uplift) and not computed(score)
    warn: structural_uplift > 0
    say: >-
      The score of {score} is taken as already notched, so the uplift of {structural_uplift} is not applied. To have it
      applied, give the aggregate score before notching instead.

  uplift_above_typical:
    label: Uplift is more than is typical
    cite: Notching factor
    basis: typical
    when: given(structural_uplift)
    warn: structural_uplift > 1.5
    say: The uplift of {structural_uplift} is allowed, but the source calls a half to one and a half notches typical.

  outcome:
    label: Scorecard-indicated outcome
    scale: ratings
    cite: Exhibit 5
    grid: {of: score, table: outcome_table}
