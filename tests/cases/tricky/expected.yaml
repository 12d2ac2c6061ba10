# Computed apart from the product. tests/test_worked_cases.py explains the keys.

rule-holdco-override: {outcome: Baa2}
rule-holdco-bca-above-rating: {outcome: Ba2}
rule-holdco-matrix-override: {outcome: Baa3}
rule-general-partner-four: {outcome: Baa2, general_partner_outcome: Ba3}
rule-refining-five-way-tie: {outcome: Baa3, business_profile: Ba}
rule-sp-sublease: {adjusted_debt: "3000", adjusted_ebitda: "1000", adjusted_ffo: "760", adjusted_cfo: "720"}
rule-sp-ppa-booked-as-lease: {adjusted_debt: "3000", adjusted_ebitda: "1000", adjusted_ffo: "760", adjusted_interest_expense: "150"}
rule-sp-ppa-before-delivery: {adjusted_debt@2023: "3000", adjusted_ebitda@2023: "1000", adjusted_debt: "3351.2"}
rule-sp-captive-prior-debt: {captive_interest_used: "30", adjusted_ffo: "720"}
rule-sp-manual-entries: {adjusted_debt: "3000", adjusted_ebitda: "1010", says: Discontinued unit}

read-own-sheet: {outcome: Baa1, score: "7.8", says: My downside}
read-hidden-sheet: {outcome: Baa1, score: "7.8"}
read-hidden-column: {says: hidden}
read-slash: {refused: 5100/5350}
read-unit-column: {refused: BRL}
read-currency-format: {refused: currency}
read-uncalculated-formula: {refused: formula}
read-float-noise: {says: digits}
read-hash: {says: "#2 LLC"}
read-tax-sign: {says: refund}
read-choice-label: {ppa_debt: "60"}
read-rating-with-outlook: {outcome: Baa1}
read-negative-outflow: {refused: positive}

own-bank-borrower: {rules: own-bank, outcome: "7", score: "62", never_says: lower is stronger}
own-arms-override: {rules: own-arms, outcome: Weak}
own-arms-clash: {rules: own-arms, refused: both apply}

period-forward: {outcome: Baa1, score: "7.575", forward.outcome: Baa2, forward.score: "9.375", says: LTM}
period-fiscal-labels: {outcome: A3, score: "7.35", debt@2024: "6100", says: 2023/24}
period-one-year: {outcome: Baa2, score: "8.775"}
period-unmarked-forecast: {outcome: Baa2, score: "8.55", says: forecast}
period-parts: {outcome: Baa1, score: "8.025", debt: "6200", reported.outcome: A3, reported.score: "7.35"}
period-scenario:
  {outcome: A3, score: "6.9", no_overrides.outcome: Baa1, no_overrides.score: "7.8", Downside.outcome: Baa3, Downside.score: "9.6"}
