# A whole committee paper: forecasts, scenarios, liquidity, peers and the last review. The company, its peers, their
# figures and every judgement here are invented.
#
# The last review's record is written, in this folder, by:
#   whynotch rate larkfield-2025-review.yaml -o larkfield-2025-review.json
issuer: Larkfield Power (fictional)
methodology: moodys-utilities
as_of: 2026-03-31
analyst: Utilities desk
previous: larkfield-2025-review.json
peers: [northmoor.json, southmere.json]

narrative:
  Recommendation: >-
    Lower the rating to Baa1 from A3, with a negative outlook. Debt is funding most of a large building program, and the
    last rate order left part of it unrewarded. A second poor order, due in 2027, would point to Baa2.
  Profile: >-
    Larkfield generates and delivers power to 1.4 million customers in one state. It is replacing two coal plants with
    gas, wind and new lines, at a cost of $5.3 billion over three years.
  Since last year: >-
    The 2025 rate order granted 60% of the request and cut the allowed return. Cash flow fell by 9%, while debt rose by
    $950 million.

facts:
  company_type: {value: vertically_integrated, source: &report_2025 Annual report 2025}
  rate_regulated: {value: yes, source: *report_2025}
  retail_customers: {value: yes, source: *report_2025}
  utility_cash_flow_share: {value: 98%, source: *report_2025}
  has_generation: {value: yes, source: *report_2025}
  business_risk: {value: standard, reason: A vertically integrated utility.}
  subordination_notches: {value: 0, reason: It is the operating company.}
  legislative_underpinnings: {value: A, reason: "A mature state statute, with appeal to independent courts."}
  regulatory_consistency: {value: A, reason: "One poor order, after a decade of predictable ones."}
  recovery_timeliness: {value: Baa, reason: "Fuel passes through each quarter, but new plant waits for a rate case."}
  rate_sufficiency: {value: Baa, reason: The 2025 order cut the allowed return to about the average.}
  market_position: {value: Baa, reason: "One state, with a varied economy."}
  generation_diversity: {value: Baa, reason: Coal is a third of output until 2028.}
  liquidity_cfo: {value: 1100, source: &forecast Analyst's forecast}
  liquidity_cash: {value: 150, source: *report_2025}
  liquidity_facilities: {value: 1500, source: "Credit agreement, expiring 2029"}
  liquidity_capex: {value: 1750, source: *forecast}
  liquidity_dividends: {value: 440, source: *forecast}
  liquidity_maturities: {value: 350, source: *report_2025}
  liquidity_hedge_calls: {value: 60, source: *forecast}

years:
  2023:
    cfo_pre_wc: {value: 1230, source: &report_2023 Annual report 2023}
    interest_expense: {value: 270, source: *report_2023}
    dividends: {value: 380, source: *report_2023}
    debt:
      parts:
        - {label: Borrowings, value: 5200, source: *report_2023}
        - {label: Pension deficit, value: 300, source: *report_2023, adjustment: yes, reason: Treated as debt.}
    capitalization:
      parts:
        - {label: Borrowings, value: 5200, source: *report_2023}
        - {label: Equity and deferred taxes, value: 7100, source: *report_2023}
        - {label: Pension deficit, value: 300, source: *report_2023, adjustment: yes, reason: Treated as debt.}
  2024:
    cfo_pre_wc: {value: 1260, source: &report_2024 Annual report 2024}
    interest_expense: {value: 290, source: *report_2024}
    dividends: {value: 400, source: *report_2024}
    debt:
      parts:
        - {label: Borrowings, value: 5450, source: *report_2024}
        - {label: Pension deficit, value: 300, source: *report_2024, adjustment: yes, reason: Treated as debt.}
    capitalization:
      parts:
        - {label: Borrowings, value: 5450, source: *report_2024}
        - {label: Equity and deferred taxes, value: 7350, source: *report_2024}
        - {label: Pension deficit, value: 300, source: *report_2024, adjustment: yes, reason: Treated as debt.}
  2025:
    cfo_pre_wc: {value: 1150, source: *report_2025}
    interest_expense: {value: 335, source: *report_2025}
    dividends: {value: 420, source: *report_2025}
    debt:
      parts:
        - {label: Borrowings, value: 6400, source: *report_2025}
        - {label: Pension deficit, value: 300, source: *report_2025, adjustment: yes, reason: Treated as debt.}
    capitalization:
      parts:
        - {label: Borrowings, value: 6400, source: *report_2025}
        - {label: Equity and deferred taxes, value: 7600, source: *report_2025}
        - {label: Pension deficit, value: 300, source: *report_2025, adjustment: yes, reason: Treated as debt.}
  2026F:
    cfo_pre_wc: {value: 1160, source: *forecast}
    interest_expense: {value: 385, source: *forecast}
    debt: {value: 7500, source: *forecast}
    dividends: {value: 440, source: *forecast}
    capitalization: {value: 15300, source: *forecast}
  2027F:
    cfo_pre_wc: {value: 1230, source: *forecast}
    interest_expense: {value: 430, source: *forecast}
    debt: {value: 8200, source: *forecast}
    dividends: {value: 460, source: *forecast}
    capitalization: {value: 16300, source: *forecast}
  2028F:
    cfo_pre_wc: {value: 1320, source: *forecast}
    interest_expense: {value: 465, source: *forecast}
    debt: {value: 8700, source: *forecast}
    dividends: {value: 480, source: *forecast}
    capitalization: {value: 17200, source: *forecast}

forward:
  reason: The building program is funded mostly with debt, and a second poor rate order is more likely than not.
  facts:
    regulatory_consistency: {value: Baa, reason: The new commission has promised to hold bills down.}

scenarios:
  Disallowance:
    reason: The 2027 order keeps part of the new plant out of rates.
    base: forward
    scale: {cfo_pre_wc: 85%}
    set: {rate_sufficiency: Ba}
  Rate case won:
    reason: The 2027 order grants most of the request.
    base: forward
    scale: {cfo_pre_wc: 110%}
    set: {regulatory_consistency: A}

committee:
  rating: Baa1
  outlook: negative
  previous_rating: A3
  date: 2026-04-14
  members: [Chair, Utilities desk, Infrastructure desk]
  considerations:
    liquidity: Adequate for a year, but only by drawing most of the bank line. It needs the bond market by 2027.
    management: It has kept to its budgets, but will not slow dividend growth.
    size: The new gas plant is a tenth of the rate base, and is being built at a fixed price.
    government: State policy supports the closure of coal plants, though not higher bills.
    diversified_operations: None of any size.
    event_risk: Low. No sale or lawsuit is pending.
    governance: No concerns.
    acquisitions: None is planned while it builds.
    financial_controls: No restatement or late filing.
    family: It has no parent or affiliate with debt.
    purchased_power: Contracts are small, and their cost passes through.
