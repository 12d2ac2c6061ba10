section: Cross-checks
about: These tests look for slips in the case's figures. None of them changes a score.

rules:
  capacity_too_low_for_count:
    label: Capacity is too low for the number of large refineries
    reading: cross-check
    warn: large_refineries > 0 and crude_capacity_kbpd <= 100 * large_refineries
    say: >-
      Capacity of {crude_capacity_kbpd} is too low for the count of large refineries, {large_refineries}, as each must
      be above 100 kb/d. Check both figures.

  capacity_too_high_for_count:
    label: Capacity is too high for small refineries alone
    when: large_refineries == 0
    reading: cross-check
    warn: crude_capacity_kbpd > 100 * small_refineries
    say: >-
      Capacity of {crude_capacity_kbpd} is too high for the count of small refineries, {small_refineries}, as none can
      be above 100 kb/d. Check whether one of them is large.

  capacity_looks_like_barrels:
    label: Capacity may be in the wrong unit
    reading: cross-check
    warn: crude_capacity_kbpd > 20000
    say: Capacity of {crude_capacity_kbpd} is beyond any refiner's. Check that it is in thousands of barrels a day.

  throughput_out_of_line:
    label: Throughput is out of line with capacity
    reading: cross-check
    warn: >-
      throughput_mmbbl * 1000 / 365 > 150% * crude_capacity_kbpd
      or throughput_mmbbl * 1000 / 365 < 20% * crude_capacity_kbpd
    say: >-
      Throughput of {throughput_mmbbl} is far from what capacity of {crude_capacity_kbpd} would run in a year. Check
      that it is in millions of barrels for the whole year. If the plants stood idle, EBIT per barrel says little.

  interest_without_debt:
    label: Interest is paid with no debt
    reading: cross-check
    warn: debt == 0 and interest_expense > 0
    say: Debt is zero, yet interest expense is {interest_expense}. Check that the debt was repaid during the year.

  negative_ebitda:
    label: EBITDA is negative
    reading: cross-check
    warn: ebitda < 0
    say: >-
      EBITDA is negative, at {ebitda}, so operations earn nothing toward interest or debt. The scorecard's weights may
      understate that, so check the sign, and the company's liquidity.

  ebit_above_ebitda:
    label: EBIT is above EBITDA
    reading: cross-check
    warn: ebit > ebitda
    say: EBIT of {ebit} is above EBITDA of {ebitda}, which implies negative depreciation. Check both figures.

  debt_to_ebitda_against_figures:
    label: A given Debt / EBITDA does not fit the figures
    when: not computed(debt_to_ebitda)
    reading: cross-check
    warn: debt_to_ebitda > 0x and ((known(debt) and debt == 0) or (known(ebitda) and ebitda <= 0))
    say: >-
      Debt / EBITDA is scored as given, at {debt_to_ebitda}, though the case's figures show no debt or no positive
      EBITDA. On the figures, no debt would score A, and debt without EBITDA would score Ca.

  debt_to_capitalization_against_figures:
    label: A given Debt / book capitalization does not fit the figures
    when: not computed(debt_to_capitalization)
    reading: cross-check
    warn: >-
      debt_to_capitalization > 0%
      and ((known(debt) and debt == 0) or (known(capitalization) and capitalization <= 0))
    say: >-
      Debt / book capitalization is scored as given, at {debt_to_capitalization}, though the case's figures show no
      debt or no positive capitalization. On the figures, no debt would score A, and debt without capital would
      score Ca.
