# The case as the committee saw it a year before larkfield.yaml. Everything in it is invented.
issuer: Larkfield Power (fictional)
methodology: moodys-utilities
as_of: 2025-03-31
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
  recovery_timeliness: {value: Baa, reason: Invented for this example.}
  rate_sufficiency: {value: A, reason: Invented for this example.}
  market_position: {value: Baa, reason: Invented for this example.}
  generation_diversity: {value: Baa, reason: Invented for this example.}
years:
  2022: {cfo_pre_wc: 1180, interest_expense: 255, debt: 5200, dividends: 360, capitalization: 12000}
  2023: {cfo_pre_wc: 1230, interest_expense: 270, debt: 5500, dividends: 380, capitalization: 12600}
  2024: {cfo_pre_wc: 1260, interest_expense: 290, debt: 5750, dividends: 400, capitalization: 13100}
committee: {rating: A3, outlook: stable, date: 2025-04-15, members: [Chair, Utilities desk]}
