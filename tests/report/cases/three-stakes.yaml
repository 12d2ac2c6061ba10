# A holding company with three midstream stakes. Everything is made up.
issuer: Three Rivers Holdings
methodology: moodys-midstream-holdco
as_of: 2025-03-31
facts:
  control: {value: moderate, reason: Two of five seats on each board and a veto on distribution cuts.}
  financial_policy: {value: Ba, reason: Debt was raised to fund a dividend in 2023.}
  adjusted_opco_profile: {value: Ba1, reason: One notch below the blend of the three ratings for the added debt.}
years:
  2024: {debt: 900, interest_expense: 63}
holdings:
  - ownership: 40%
    rating: Baa2
    stake_value: 4200
    distributions_received: 360
    case:
      issuer: North Pipeline
      methodology: moodys-midstream
      facts: {business_profile: A, financial_policy: Baa}
      years:
        2024: {net_ppe: 16000, ebitda: 1900, interest_expense: 300, debt: 7000, ffo: 1550, maintenance_capex: 150, distributions: 900}
  - ownership: 25%
    rating: Ba1
    stake_value: 1100
    distributions_received: 95
    case:
      issuer: Delta Gathering
      methodology: moodys-midstream
      facts: {business_profile: Ba, financial_policy: Ba, mlp: yes}
      years:
        2024: {net_ppe: 5200, ebitda: 720, interest_expense: 160, debt: 2900, ffo: 540, depreciation_amortization: 140, distributions: 380}
  - ownership: 33%
    rating: Baa3
    stake_value: 1700
    distributions_received: 165
    case:
      issuer: Gulf Storage
      methodology: moodys-midstream
      facts: {business_profile: Baa, financial_policy: Baa}
      years:
        2024: {net_ppe: 7400, ebitda: 980, interest_expense: 170, debt: 3900, ffo: 790, maintenance_capex: 90, distributions: 500}
