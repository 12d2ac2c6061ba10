# The utility scores 6.75, which is A3. Its judgements contribute 4.275 to both scorecards.
base:
  facts: {influence: strong, stability: high}
  years: {2024: {debt: 800, interest_expense: 36, dividends: 40}}
  holdings:
    - ownership: 40%
      rating: A2
      case:
        issuer: Utility
        methodology: moodys-utilities
        facts:
          {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
           recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa}
        years:
          2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}

examples:
  # CFO 276 - 36, interest 48 + 36, debt 1200 + 800, capitalization 3000.
  # Baa, Ba, Baa and B add 0.675 + 1.8 + 0.9 + 1.125 to 4.275, which makes 8.775.
  - say: The holding company's interest comes off cash flow, and its debt is not added to capitalization.
    expect:
      {consolidated_cfo_pre_wc: 240, consolidated_capitalization: 3000, cfo_interest_coverage: about 3.8571,
       cfo_to_debt: 12%, cfo_less_dividends_to_debt: 10%, debt_to_capitalization: about 0.6667,
       "holdings[1].rescored.score": 8.775, opco_scorecard_outcome: A3, holdco_scorecard_outcome: Baa2, outcome: Baa3}
    fires: [investment_grade]

  - say: Utilities do not score financial policy.
    set: {financial_policy: B}
    expect: {outcome: Baa3}
    fires: [policy_is_not_scored]

  - say: Contract debt of 600 comes in at 40%, once, giving 240 / 2240 and 2240 / 3240.
    with:
      holdings:
        - ownership: 40%
          rating: A2
          case:
            issuer: Utility
            methodology: moodys-utilities
            facts:
              {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
               recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa,
               ppas: [{method: annual_times_six, annual_payment: 100}]}
            years:
              2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
    expect: {consolidated_debt: 2240, cfo_to_debt: about 0.1071, debt_to_capitalization: about 0.6914}

  - say: So does securitization off the balance sheet, giving 264 / 2400, 364 / 100 and 2400 / 3400.
    with:
      holdings:
        - ownership: 40%
          rating: A2
          case:
            issuer: Utility
            methodology: moodys-utilities
            facts:
              {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
               recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa,
               securitization: off_balance_sheet}
            years:
              2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500,
                     securitization_debt: 1000, securitization_revenue: 100, securitization_interest: 40}
    expect: {cfo_to_debt: 11%, cfo_interest_coverage: 3.64x, debt_to_capitalization: about 0.7059}

  - say: Securitization on the balance sheet changes nothing, even if all of it exceeds the consolidated debt.
    with:
      holdings:
        - ownership: 40%
          rating: A2
          case:
            issuer: Utility
            methodology: moodys-utilities
            facts:
              {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
               recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa,
               securitization: on_balance_sheet}
            years:
              2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500,
                     securitization_debt: 2500, securitization_revenue: 100, securitization_interest: 90}
    expect: {cfo_to_debt: 12%, outcome: Baa3}

  - say: The utility's own notch of subordination is in both outcomes, so the gap is still two.
    with:
      holdings:
        - ownership: 40%
          rating: A2
          case:
            issuer: Utility
            methodology: moodys-utilities
            facts:
              {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
               recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa,
               subordination_notches: 1}
            years:
              2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
    expect: {opco_scorecard_outcome: Baa1, holdco_scorecard_outcome: Baa3, scorecard_gap: 2, outcome: Baa3}
    fires: [own_notching_is_kept]

  - say: The second scorecard averages the same years as the first, giving 480 / (2000 + 1200).
    with:
      years: {2023: {debt: 0, interest_expense: 36, dividends: 40}}
      holdings:
        - ownership: 40%
          rating: A2
          case:
            issuer: Utility
            methodology: moodys-utilities
            facts:
              {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
               recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa}
            years:
              2023: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
              2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
    expect: {cfo_to_debt: 15%, consolidated_debt@2023: 1200}

  - say: So the holding company's figures are needed for each of those years.
    with:
      holdings:
        - ownership: 40%
          rating: A2
          case:
            issuer: Utility
            methodology: moodys-utilities
            facts:
              {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
               recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa}
            years:
              2023: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
              2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
    refused: "2023"

  - say: Figures are consolidated at the economic interest, 30% of 3000 plus 800.
    with:
      holdings:
        - ownership: 40%
          rating: A2
          economic_interest: 30%
          distributions_received: 67
          case:
            issuer: Utility
            methodology: moodys-utilities
            facts:
              {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
               recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa}
            years:
              2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
    expect: {consolidated_debt: 1700}
    fires: [stake_share/economic-interest, distributions_above_share]

  - say: A utility that reports in billions is converted to the holding company's millions.
    with:
      holdings:
        - ownership: 40%
          rating: A2
          case:
            issuer: Utility
            methodology: moodys-utilities
            units: billions
            facts:
              {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
               recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa}
            years:
              2024: {cfo_pre_wc: 0.69, interest_expense: 0.12, debt: 3, dividends: 0.22, capitalization: 7.5}
    expect: {consolidated_debt: 2000, cfo_to_debt: 12%, outcome: Baa3}

  - say: An override lifts the utility to 6.0 and A2. The gap is taken from its 6.75 and A3 without the override.
    with:
      holdings:
        - ownership: 40%
          rating: A2
          case:
            issuer: Utility
            methodology: moodys-utilities
            facts:
              {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
               recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa}
            overrides: {cfo_to_debt: {value: 40%, reason: A one-off refund is left out.}}
            years:
              2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}
    expect:
      {"holdings[1].case.outcome": A2, "holdings[1].baseline.score": 6.75, opco_scorecard_outcome: A3, cfo_to_debt: 12%,
       scorecard_gap: 2}
    fires: [holdings.opco_outcome/like-for-like]
