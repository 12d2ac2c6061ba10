# A utility with contracts, an override, notching and a committee's rating. Everything is made up.
issuer: Lakeshore Power Holdings, Inc.
methodology: moodys-utilities
as_of: 2025-03-31
analyst: Utilities desk
facts:
  has_generation: yes
  business_risk: {value: standard, reason: Owns generation.}
  legislative_underpinnings: {value: A, reason: A settled statute.}
  regulatory_consistency: {value: Baa, reason: The last two rate cases departed from precedent.}
  recovery_timeliness: {value: A, reason: Trackers cover fuel and most new plant.}
  rate_sufficiency: Baa
  market_position: {value: Baa, reason: One state.}
  generation_diversity: {value: Ba, reason: Coal supplies half of the output.}
  subordination_notches: {value: 1, reason: A quarter of the debt is at the parent.}
  cost_of_capital: 7%
  ppas:
    - name: Ridge gas plant
      method: {value: npv, reason: The payment schedule is disclosed.}
      annual_payment: 40
      payments: [40, 40, 40, 40, 40, 40, 40, 40, 40, 40]
      producer_debt: 310
    - name: Prairie wind
      method: {value: annual_times_six, reason: Only this year's payment is known.}
      annual_payment: 12
years:
  2022: {cfo_pre_wc: 820, interest_expense: 190, debt: 4300, dividends: 250, capitalization: 9100}
  2023: {cfo_pre_wc: 760, interest_expense: 205, debt: 4650, dividends: 260, capitalization: 9500}
  2024: {cfo_pre_wc: 905, interest_expense: 230, debt: {value: 5000, source: "Annual report, page 84"}, dividends: 275, capitalization: 9900}
overrides:
  cfo_to_debt: {value: 21.97%, reason: Leaves out a one-off storm deferral.}
committee:
  rating: Baa3
  reason: Wildfire liabilities are outside the scorecard.
  considerations:
    liquidity: Committed lines cover eighteen months of needs.
