section: Financial strength
about: A utility must keep raising capital for long-lived assets, and its cash flow and leverage decide on what terms.

# The figures named scored_ exist only in a case with contracts or securitization: see scored-figures.yaml.

inputs:
  business_risk:
    label: Business risk
    cite: Factor 4
    criteria:
      standard: >-
        The utility owns generation, or else bears supply, volume or storm risk, heavy replacement spending or close
        scrutiny of its reliability.
      low: >-
        The utility leaves commodity and volume risk with its customers, needs little capital and faces few disasters.
        Many US gas distributors and some wires-only utilities are like this.
  cfo_pre_wc:
    label: CFO before working capital
    unit: money
    each: year
    help: Operating cash flow without working capital movements, but with those in long-term regulatory balances.
    cite: Factor 4
  interest_expense: {label: Interest expense, unit: money, each: year, min: 0, help: As adjusted., cite: Factor 4}
  debt:
    label: Total debt
    unit: money
    each: year
    min: 0
    help: As adjusted, but before any debt that this case imputes to contracts or securitization off the balance sheet.
    cite: Factor 4
  dividends: {label: Dividends, unit: money, each: year, min: 0, help: Paid in the year., cite: Factor 4}
  capitalization:
    label: Total capitalization
    unit: money
    each: year
    help: Debt, preferred stock, hybrids, common equity and deferred taxes.
    cite: Factor 4

rules:
  cfo_interest_coverage:
    label: (CFO pre-WC + interest) / interest
    unit: times
    cite: Factor 4
    trend: yes
    value: >-
      (average(scored_cfo) + average(scored_interest)) / average(scored_interest) if given(ppas, ppa_debt,
      securitization) else (average(cfo_pre_wc) + average(interest_expense)) / average(interest_expense)

  cfo_to_debt:
    label: CFO pre-WC / debt
    unit: percent
    cite: Factor 4
    trend: yes
    value: >-
      average(scored_cfo) / average(scored_debt) if given(ppas, ppa_debt, securitization)
      else average(cfo_pre_wc) / average(debt)

  cfo_less_dividends_to_debt:
    label: (CFO pre-WC - dividends) / debt
    unit: percent
    cite: Factor 4
    trend: yes
    value: >-
      (average(scored_cfo) - average(dividends)) / average(scored_debt) if given(ppas, ppa_debt, securitization)
      else (average(cfo_pre_wc) - average(dividends)) / average(debt)

  debt_to_capitalization:
    label: Debt / capitalization
    unit: percent
    cite: Factor 4
    trend: yes
    value: >-
      average(scored_debt) / average(scored_capitalization) if given(ppas, ppa_debt, securitization)
      else average(debt) / average(capitalization)

  low_risk_with_generation:
    label: The low-risk grid is used for a utility with generation
    cite: Factor 4
    basis: typical
    warn: has_generation and business_risk == "low"
    say: >-
      The utility has generation but is scored on the Low Business Risk Grid. The source applies the Standard Grid to
      generators and vertically integrated utilities.

  negative_cash_flow:
    label: Cash flow is negative
    reading: cross-check
    warn: cfo_pre_wc < 0
    say: >-
      CFO before working capital is negative, at {cfo_pre_wc}, which an average of years can hide. Check the sign, and
      whether a one-off deferral of costs explains it.

  interest_without_debt:
    label: There is interest but no debt
    reading: cross-check
    warn: debt == 0 and interest_expense > 0
    say: Interest expense is {interest_expense}, yet there is no debt. Check both figures.

  debt_above_capitalization:
    label: Debt exceeds capitalization
    reading: cross-check
    warn: debt > capitalization
    say: >-
      Debt of {debt} exceeds capitalization of {capitalization}, which implies negative equity. Check that
      capitalization includes the debt.
