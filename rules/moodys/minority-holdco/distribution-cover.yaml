section: Distribution cover and loan-to-value
about: >-
  These ratios inform the judgement of stability and the committee's view, and the source sets no thresholds for them.

inputs:
  total_distributions:
    label: Total distributions received
    unit: money
    min: 0
    help: In a year. Not needed if each stake gives its own.
    cite: Stability of Distributions and Coverage
    derive:
      when: given(holdings)
      value: sum(distributions_received for stake in holdings)
      cite: Stability of Distributions and Coverage
  total_stake_value:
    label: Total value of the stakes
    unit: money
    above: 0
    help: Not needed if each stake gives its own.
    cite: Other Considerations, Loan-to-Value
    derive:
      when: given(holdings)
      value: sum(stake_value for stake in holdings)
      cite: Other Considerations, Loan-to-Value
  general_expenses:
    label: Holding company general expenses
    unit: money
    each: year
    min: 0
    help: Give them if they are material.
    cite: Stability of Distributions and Coverage
  cash_interest:
    label: Holding company cash interest
    unit: money
    each: year
    min: 0
    help: Give it if it differs from interest expense.
    cite: Stability of Distributions and Coverage
  scheduled_principal:
    label: Holding company scheduled principal
    unit: money
    each: year
    min: 0
    help: Give it if the debt amortizes.
    cite: Stability of Distributions and Coverage

rules:
  net_distributions:
    label: Distributions after general expenses
    unit: money
    cite: Stability of Distributions and Coverage
    value: total_distributions - general_expenses if given(general_expenses) else total_distributions

  distribution_cover:
    label: Distributions / cash interest
    unit: times
    cite: Stability of Distributions and Coverage
    value: net_distributions / (cash_interest if given(cash_interest) else interest_expense)

  distribution_cover_with_dividends:
    label: Distributions / (interest + dividends)
    unit: times
    cite: Stability of Distributions and Coverage
    basis: typical
    value: net_distributions / (interest_expense + dividends)

  debt_service_cover:
    label: Distributions / debt service
    unit: times
    cite: Stability of Distributions and Coverage
    basis: interpretation
    reason: The source speaks of the holding company's EBITDA. We take that to be its distributions less its expenses.
    when: given(scheduled_principal)
    value: net_distributions / ((cash_interest if given(cash_interest) else interest_expense) + scheduled_principal)

  years_to_repay:
    label: Years of distributions needed to repay the debt
    unit: number
    cite: Stability of Distributions and Coverage
    basis: interpretation
    reason: The source gives no formula. We divide debt by distributions less expenses and interest, all held level.
    when: known(net_distributions) and net_distributions > interest_expense
    value: debt / (net_distributions - interest_expense)

  loan_to_value:
    label: Loan-to-value
    unit: percent
    min: 0
    cite: Other Considerations, Loan-to-Value
    basis: typical
    value: debt / total_stake_value

  distributions_fall_short:
    label: Distributions do not cover interest
    cite: Exhibit 2
    basis: interpretation
    reason: The source does not say what cover is weak. We flag only cover below 1x, and change no notch.
    warn: distribution_cover < 1x and stability != "low"
    say: >-
      Distributions cover interest only {distribution_cover}. Weak cover alone points to low stability, but the case
      says {stability}.

  debt_exceeds_value:
    label: Debt exceeds the value of the stakes
    cite: Other Considerations, Loan-to-Value
    basis: interpretation
    reason: The source does not say what loan-to-value is high. We flag only one above 100%, and change no notch.
    warn: loan_to_value > 100%
    say: >-
      Loan-to-value is {loan_to_value}, so selling the stakes would not repay the debt. That may call for a lower
      rating.

  distributions_above_share:
    label: Distributions exceed the stake's share of dividends
    each: holdings
    reading: cross-check
    when: given(distributions_received)
    warn: distributions_received > stake_share * held(dividends)
    say: >-
      Distributions of {distributions_received} are more than {stake_share} of the operating company's dividends. Check
      them, or give the stake's economic interest.

exhibits:
  - title: Distribution cover and loan-to-value
    lacking: yes
    facts: [distribution_cover, distribution_cover_with_dividends, debt_service_cover, years_to_repay, loan_to_value]
