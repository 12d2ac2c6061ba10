# A weaker peer for larkfield.yaml. Everything in it is invented.
issuer: Southmere Light (fictional)
methodology: moodys-utilities
as_of: 2026-03-31
analyst: Utilities desk
facts:
  company_type: vertically_integrated
  rate_regulated: yes
  retail_customers: yes
  utility_cash_flow_share: 98%
  has_generation: yes
  business_risk: {value: standard, reason: A vertically integrated utility.}
  legislative_underpinnings: {value: A, reason: Invented for this example.}
  regulatory_consistency: {value: Baa, reason: Invented for this example.}
  recovery_timeliness: {value: Baa, reason: Invented for this example.}
  rate_sufficiency: {value: Baa, reason: Invented for this example.}
  market_position: {value: Ba, reason: Invented for this example.}
  generation_diversity: {value: Baa, reason: Invented for this example.}
years:
  2023: {cfo_pre_wc: 520, interest_expense: 165, debt: 3300, dividends: 180, capitalization: 6500}
  2024: {cfo_pre_wc: 545, interest_expense: 178, debt: 3500, dividends: 185, capitalization: 6800}
  2025: {cfo_pre_wc: 560, interest_expense: 190, debt: 3650, dividends: 190, capitalization: 7050}
