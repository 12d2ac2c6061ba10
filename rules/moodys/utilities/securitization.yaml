section: Securitization
about: >-
  Bonds repaid from a special charge on bills use up room for other rate increases, so they generally count as the
  utility's debt.
when: given(securitization, securitization_debt, securitization_revenue, securitization_interest)

inputs:
  securitization:
    label: Accounting for securitization debt
    judgement: no
    cite: Appendix D, Securitization
    help: Give this and the three yearly securitization figures, with 0 in a year that had none.
    criteria:
      on_balance_sheet: The debt, cash flow and interest in this case already include it.
      off_balance_sheet: The figures in this case leave it out, so it is added.
  securitization_on_credit:
    label: Securitization counts as the utility's debt
    unit: yes/no
    default: yes
    basis: typical
    needs_reason: yes
    help: The source generally counts it. Say no to score the ratios without it.
    cite: Appendix D, Securitization
  securitization_debt: {label: Securitization debt, unit: money, each: year, min: 0, cite: "Appendix D, Securitization"}
  securitization_revenue:
    label: Securitization revenue
    unit: money
    each: year
    min: 0
    help: Collected from customers to pay interest and principal on the bonds.
    cite: Appendix D, Securitization
  securitization_interest:
    label: Securitization interest
    unit: money
    each: year
    min: 0
    cite: Appendix D, Securitization

rules:
  securitization_cfo:
    label: CFO pre-WC from securitization
    unit: money
    each: year
    cite: Appendix D, Securitization
    basis: interpretation
    reason: >-
      The source moves the related revenue with the debt and gives no formula. Operating cash flow is after interest, so
      we move the revenue less the interest.
    value: securitization_revenue - securitization_interest

  securitization_part_added:
    label: Part of securitization that is added to the case's figures
    unit: percent
    sealed: yes
    cite: Appendix D, Securitization
    basis: typical
    choose: {by: securitization, on_balance_sheet: 0%, off_balance_sheet: 100%}
    except:
      off-credit:
        when: not securitization_on_credit
        choose: {by: securitization, on_balance_sheet: -100%, off_balance_sheet: 0%}
        basis: typical
        say: The analyst does not count securitization as the utility's debt, so the ratios are scored without it.

  securitization_debt_added:
    label: Securitization debt added
    unit: money
    each: year
    required: yes
    sealed: yes
    cite: Appendix D, Securitization
    value: securitization_part_added * securitization_debt

  securitization_cfo_added:
    label: Securitization cash flow added
    unit: money
    each: year
    sealed: yes
    cite: Appendix D, Securitization
    value: securitization_part_added * securitization_cfo

  securitization_interest_added:
    label: Securitization interest added
    unit: money
    each: year
    sealed: yes
    cite: Appendix D, Securitization
    value: securitization_part_added * securitization_interest

  securitization_within_totals:
    label: Securitization on the balance sheet fits within the totals
    each: year
    reading: cross-check
    require: >-
      securitization == "off_balance_sheet"
      or (securitization_debt <= debt and securitization_interest <= interest_expense)
    about: securitization_debt
    say: >-
      In {year}, securitization debt of {securitization_debt} or its interest of {securitization_interest} exceeds the
      total that should include it. Correct the figures, or set securitization to off_balance_sheet.

  securitization_is_described:
    label: The accounting for securitization is given
    each: year
    reading: cross-check
    require: given(securitization)
    about: securitization_debt
    say: >-
      The case has securitization figures for {year}. Set securitization to on_balance_sheet or off_balance_sheet, so
      that they are counted once.

  cfo_interest_coverage_without_securitization:
    label: (CFO pre-WC + interest) / interest, without securitization
    unit: times
    cite: Appendix D, Securitization
    when: securitization_on_credit
    value: >-
      (average(scored_cfo) + average(scored_interest) - average(securitization_revenue))
      / (average(scored_interest) - average(securitization_interest))

  cfo_to_debt_without_securitization:
    label: CFO pre-WC / debt, without securitization
    unit: percent
    cite: Appendix D, Securitization
    when: securitization_on_credit
    value: (average(scored_cfo) - average(securitization_cfo)) / (average(scored_debt) - average(securitization_debt))

  cfo_less_dividends_to_debt_without_securitization:
    label: (CFO pre-WC - dividends) / debt, without securitization
    unit: percent
    cite: Appendix D, Securitization
    when: securitization_on_credit
    value: >-
      (average(scored_cfo) - average(securitization_cfo) - average(dividends))
      / (average(scored_debt) - average(securitization_debt))

  debt_to_capitalization_without_securitization:
    label: Debt / capitalization, without securitization
    unit: percent
    cite: Appendix D, Securitization
    when: securitization_on_credit
    value: >-
      (average(scored_debt) - average(securitization_debt))
      / (average(scored_capitalization) - average(securitization_debt))

  securitization_is_scored:
    label: The scorecard includes securitization
    cite: Appendix D, Securitization
    basis: typical
    when: securitization_on_credit
    required: yes
    note: average(securitization_debt) > 0 or average(securitization_cfo) != 0
    say: >-
      The scored ratios include securitization debt and its revenue. The ratios without them are for comparison only.
      Including it looks worse early in the bonds' life and better late, when most of the revenue repays principal.

exhibits:
  - title: Ratios with and without securitization
    facts:
      - cfo_interest_coverage
      - cfo_interest_coverage_without_securitization
      - cfo_to_debt
      - cfo_to_debt_without_securitization
      - cfo_less_dividends_to_debt
      - cfo_less_dividends_to_debt_without_securitization
      - debt_to_capitalization
      - debt_to_capitalization_without_securitization
