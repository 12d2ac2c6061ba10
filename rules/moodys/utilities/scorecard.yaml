section: Scorecard and notching
about: >-
  The weighted scores add up to an aggregate. A holding company may then lose up to three notches, because its creditors
  stand behind those of its subsidiaries.

amend:
  category_points: {cite: Section 5}
  outcome_table: {cite: Section 5}

inputs:
  subordination_notches:
    label: Structural subordination
    unit: notches
    min: 0
    max: 3
    step: 1
    default: 0
    judgement: yes
    cite: Notching for Structural Subordination
    help: >-
      For a holding company. Barriers to moving cash, heavy debt at either level, risky subsidiaries and thin liquidity
      call for more notches. Many dependable sources of dividends, and guarantees, call for fewer.

rules:
  preliminary_score:
    label: Aggregate score before notching
    unit: points
    min: 1
    max: 20
    cite: Sections 1 and 5
    scorecard:
      points: category_points
      notes:
        on_edge: {reading: inner-edge, say: "{label} is exactly on a band edge, and takes the band that starts there."}
        yearly_mean: {reading: averages, say: "The mean of the yearly figures of {label} would fall in another band."}
      factors:
        Regulatory framework:
          legislative_underpinnings: 12.5%
          regulatory_consistency: 12.5%
        Ability to recover costs and earn returns:
          recovery_timeliness: 12.5%
          rate_sufficiency: 12.5%
        Diversification:
          market_position: [{weight: 5%, when: has_generation}, {weight: 10%, when: not has_generation}]
          generation_diversity: {weight: 5%, when: has_generation}
        Financial strength:
          cfo_interest_coverage: 7.5%
          cfo_to_debt: 15%
          cfo_less_dividends_to_debt: 10%
          debt_to_capitalization: 7.5%

  ratios_are_averaged:
    label: How the years are averaged
    cite: Section 2
    reading: averages
    when: >-
      given(cfo_pre_wc, debt)
      and (computed(cfo_interest_coverage) or computed(cfo_to_debt) or computed(cfo_less_dividends_to_debt)
      or computed(debt_to_capitalization))
    note: years_averaged() == 3
    say: Each ratio divides a three-year average by a three-year average.

  fewer_than_three_years:
    label: Fewer than three years are scored
    cite: Section 2
    reading: averages
    when: >-
      given(cfo_pre_wc, debt)
      and (computed(cfo_interest_coverage) or computed(cfo_to_debt) or computed(cfo_less_dividends_to_debt)
      or computed(debt_to_capitalization))
    note: years_averaged() < 3
    say: The source usually averages three years. The ratios here rest on fewer.

  more_than_three_years:
    label: More than three years are scored
    cite: Section 2
    reading: averages
    when: >-
      given(cfo_pre_wc, debt)
      and (computed(cfo_interest_coverage) or computed(cfo_to_debt) or computed(cfo_less_dividends_to_debt)
      or computed(debt_to_capitalization))
    note: years_averaged() > 3
    say: The source usually averages three years. Each ratio here divides one longer average by another.

  preliminary_outcome:
    label: Outcome before notching
    scale: ratings
    cite: Section 5
    sealed: yes
    grid: {of: preliminary_score, table: outcome_table}

  score:
    label: Aggregate score after notching
    unit: points
    min: 1
    max: 23
    cite: Notching for Structural Subordination
    value: preliminary_score + subordination_notches

  notching_within_range:
    label: Notching stays within 0 to 3
    cite: Notching for Structural Subordination
    when: not computed(score)
    require: score >= preliminary_score and score <= preliminary_score + 3
    about: score
    say: >-
      A score of {score} is not within three notches below the aggregate of {preliminary_score}. Change the sub-factors
      or subordination_notches instead, or record a different rating under committee.

  notches_beside_given_score:
    label: Subordination is given beside a ready-made score
    reading: cross-check
    when: given(subordination_notches) and not computed(score)
    warn: subordination_notches > 0
    say: >-
      The score of {score} is taken as already notched, so subordination of {subordination_notches} is not added. To
      have it added, give the aggregate score before notching instead.

  operating_company_notched:
    label: An operating company is notched for subordination
    cite: Notching for Structural Subordination
    when: given(company_type) and given(subordination_notches)
    warn: subordination_notches > 0 and company_type != "holding_company"
    say: Structural subordination is for holding companies, but this company's type is {company_type}.

  outcome:
    label: Scorecard-indicated outcome
    scale: ratings
    cite: Section 5
    grid: {of: score, table: outcome_table}
