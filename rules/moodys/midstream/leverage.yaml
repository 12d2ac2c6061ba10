section: Leverage and coverage
about: These ratios show how much room there is to pay lenders and owners when earnings weaken.

inputs:
  debt:
    label: Total debt
    unit: money
    each: year
    min: 0
    cite: Leverage and Coverage
    help: As adjusted by the analyst, before deducting cash.
  interest_expense:
    label: Interest expense
    unit: money
    each: year
    min: 0
    cite: Leverage and Coverage
    help: As adjusted by the analyst.
  ffo:
    label: Funds from operations (FFO)
    unit: money
    each: year
    cite: Leverage and Coverage
    help: Operating cash flow before changes in working capital, as adjusted by the analyst.
  maintenance_capex:
    label: Maintenance capex
    unit: money
    each: year
    min: 0
    cite: Leverage and Coverage
    help: As disclosed or estimated. If it is neither, give depreciation_amortization instead.
  depreciation_amortization:
    label: Depreciation and amortization
    unit: money
    each: year
    min: 0
    cite: Leverage and Coverage
    help: Used only when maintenance_capex is not given.
  distributions:
    label: Distributions
    unit: money
    each: year
    min: 0
    cite: Leverage and Coverage
    help: All dividends and distributions paid, to common, preferred and minority holders.

rules:
  ebitda_to_interest:
    label: EBITDA / interest expense
    unit: times
    cite: Leverage and Coverage
    trend: yes
    value: ebitda / interest_expense

  debt_to_ebitda:
    label: Debt / EBITDA
    unit: times
    cite: Leverage and Coverage
    trend: yes
    value: debt / ebitda

  ffo_after_maintenance:
    label: FFO less maintenance capex
    unit: money
    each: year
    cite: Leverage and Coverage
    value: ffo - maintenance_capex
    except:
      depreciation-instead:
        when: given(depreciation_amortization) and not given(maintenance_capex)
        value: ffo - depreciation_amortization
        basis: typical
        say: >-
          Maintenance capex is not given, so depreciation and amortization of {depreciation_amortization} stands in for
          it.

  distribution_coverage:
    label: (FFO - maintenance capex) / distributions
    unit: times
    cite: Leverage and Coverage
    trend: yes
    value: ffo_after_maintenance / distributions

  mlp_borrows_to_distribute:
    label: An MLP does not cover its distributions
    cite: Leverage and Coverage
    when: mlp
    warn: distribution_coverage < 1x
    say: >-
      Distribution coverage is {distribution_coverage}. An MLP below 1x is probably borrowing to pay its distributions,
      which counts strongly against it.

  negative_ebitda:
    label: EBITDA is negative
    reading: cross-check
    warn: ebitda < 0
    say: >-
      EBITDA is negative, at {ebitda}, so operations earn nothing toward interest or debt. The scorecard's weights may
      understate that, so check the sign, and the company's liquidity.

  interest_without_debt:
    label: Interest is paid with no debt
    reading: cross-check
    warn: debt == 0 and interest_expense > 0
    say: Debt is zero, yet interest expense is {interest_expense}. Check that the debt was repaid during the year.

  debt_to_ebitda_against_figures:
    label: A given Debt / EBITDA does not fit the figures
    when: not computed(debt_to_ebitda)
    reading: cross-check
    warn: debt_to_ebitda > 0x and ebitda <= 0
    say: >-
      Debt / EBITDA is scored as given, at {debt_to_ebitda}, though EBITDA is {ebitda}. On the figures, any debt would
      take the worst score.

  ebitda_to_interest_against_figures:
    label: A given EBITDA / interest expense does not fit the figures
    when: not computed(ebitda_to_interest)
    reading: cross-check
    warn: ebitda_to_interest > 0x and ebitda <= 0
    say: >-
      EBITDA / interest expense is scored as given, at {ebitda_to_interest}, though EBITDA is {ebitda}. On the figures,
      it would take the worst score.
