# A stronger peer for larkfield.yaml. Everything in it is invented.
issuer: Northmoor Electric (fictional)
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
  regulatory_consistency: {value: A, reason: Invented for this example.}
  recovery_timeliness: {value: A, reason: Invented for this example.}
  rate_sufficiency: {value: A, reason: Invented for this example.}
  market_position: {value: Baa, reason: Invented for this example.}
  generation_diversity: {value: A, reason: Invented for this example.}
years:
  2023: {cfo_pre_wc: 1900, interest_expense: 340, debt: 7600, dividends: 560, capitalization: 18400}
  2024: {cfo_pre_wc: 1980, interest_expense: 360, debt: 7900, dividends: 590, capitalization: 19100}
  2025: {cfo_pre_wc: 2050, interest_expense: 385, debt: 8300, dividends: 620, capitalization: 19900}
