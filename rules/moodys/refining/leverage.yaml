section: Leverage and coverage
about: Margins can vanish quickly while upkeep cannot wait, so a refiner needs room to carry its debt through a trough.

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
  ebitda:
    label: EBITDA
    unit: money
    each: year
    cite: Leverage and Coverage
    help: EBIT with depreciation and amortization added back, as adjusted by the analyst.
  ffo:
    label: Funds from operations (FFO)
    unit: money
    each: year
    cite: Leverage and Coverage
    help: Operating cash flow before changes in working capital, as adjusted by the analyst.
  dividends:
    label: Dividends
    unit: money
    each: year
    min: 0
    cite: Leverage and Coverage
    help: Dividends paid in the year. Give 0 if there were none.

readings:
  refining-zero-as-negative:
    reason: >-
      The source scores Ca when there is debt and the denominator is negative, and also when the ratio is very high. A
      denominator of zero lies between the two, so we score it the same.

rules:
  ebit_to_interest:
    label: EBIT / interest expense
    unit: times
    cite: Leverage and Coverage
    trend: yes
    value: ebit / interest_expense

  ebit_to_interest_category:
    label: EBIT / interest expense category
    scale: categories
    choices: [A, Baa, Ba, B, Caa, Ca]
    cite: Exhibit 2
    grid:
      of: ebit_to_interest
      A: at least 10x
      Baa: 5x to 10x
      Ba: 2.5x to 5x
      B: 1x to 2.5x
      Caa: 0.5x to 1x
      Ca: below 0.5x
    except:
      no-interest:
        when: computed(ebit_to_interest) and interest_expense == 0
        value: A if ebit > 0 else Ca
        reading: zero-denominator
        say: There is no interest to cover and EBIT is {ebit}, so interest cover scores {ebit_to_interest_category}.

  debt_to_ebitda:
    label: Debt / EBITDA
    unit: times
    cite: Leverage and Coverage
    trend: yes
    value: debt / ebitda

  debt_to_ebitda_category:
    label: Debt / EBITDA category
    scale: categories
    choices: [A, Baa, Ba, B, Caa, Ca]
    cite: Exhibit 2
    grid:
      of: debt_to_ebitda
      A: below 2x
      Baa: 2x to 3x
      Ba: 3x to 4x
      B: 4x to 6x
      Caa: 6x to 8x
      Ca: at least 8x
    except:
      no-debt:
        when: computed(debt_to_ebitda) and debt == 0
        value: A
        cite: Exhibit 2, note 1
        say: The company has no debt, so Debt / EBITDA scores A whatever its EBITDA.
      negative-ebitda:
        when: computed(debt_to_ebitda) and debt > 0 and ebitda < 0
        value: Ca
        cite: Exhibit 2, note 1
        say: With debt of {debt} and EBITDA of {ebitda}, Debt / EBITDA has no meaning and scores Ca.
      zero-ebitda:
        when: computed(debt_to_ebitda) and debt > 0 and ebitda == 0
        value: Ca
        cite: Exhibit 2, note 1
        reading: refining-zero-as-negative
        say: There is debt of {debt} and no EBITDA to service it, so Debt / EBITDA scores Ca.
      supplied-negative:
        when: not computed(debt_to_ebitda) and debt_to_ebitda < 0x
        value: Ca
        cite: Exhibit 2, note 1
        reading: supplied-negative
        say: Debt / EBITDA is given as {debt_to_ebitda}, which implies negative EBITDA and scores Ca.

  rcf:
    label: Retained cash flow (RCF)
    unit: money
    each: year
    cite: Leverage and Coverage
    value: ffo - dividends

  rcf_to_debt:
    label: RCF / debt
    unit: percent
    cite: Leverage and Coverage
    trend: yes
    value: rcf / debt

  rcf_to_debt_category:
    label: RCF / debt category
    scale: categories
    choices: [A, Baa, Ba, B, Caa, Ca]
    cite: Exhibit 2
    grid:
      of: rcf_to_debt
      A: at least 40%
      Baa: 25% to 40%
      Ba: 10% to 25%
      B: 5% to 10%
      Caa: 1% to 5%
      Ca: below 1%
    except:
      no-debt:
        when: computed(rcf_to_debt) and debt == 0
        value: A
        basis: interpretation
        reason: The source scores zero debt A on the other two debt ratios and is silent on this one. We do the same.
        say: The company has no debt, so RCF / debt scores A whatever its cash flow.

  debt_to_capitalization:
    label: Debt / book capitalization
    unit: percent
    cite: Leverage and Coverage
    trend: yes
    value: debt / capitalization

  debt_to_capitalization_category:
    label: Debt / book capitalization category
    scale: categories
    choices: [A, Baa, Ba, B, Caa, Ca]
    cite: Exhibit 2
    grid:
      of: debt_to_capitalization
      A: below 25%
      Baa: 25% to 35%
      Ba: 35% to 50%
      B: 50% to 70%
      Caa: 70% to 90%
      Ca: at least 90%
    except:
      no-debt:
        when: computed(debt_to_capitalization) and debt == 0
        value: A
        cite: Exhibit 2, note 2
        say: The company has no debt, so Debt / book capitalization scores A whatever its capitalization.
      negative-capitalization:
        when: computed(debt_to_capitalization) and debt > 0 and capitalization < 0
        value: Ca
        cite: Exhibit 2, note 2
        say: >-
          Capitalization is negative, at {capitalization}, so Debt / book capitalization has no meaning and scores Ca.
      zero-capitalization:
        when: computed(debt_to_capitalization) and debt > 0 and capitalization == 0
        value: Ca
        cite: Exhibit 2, note 2
        reading: refining-zero-as-negative
        say: There is debt of {debt} and capitalization is zero, so Debt / book capitalization scores Ca.
      supplied-negative:
        when: not computed(debt_to_capitalization) and debt_to_capitalization < 0%
        value: Ca
        cite: Exhibit 2, note 2
        reading: supplied-negative
        say: >-
          Debt / book capitalization is given as {debt_to_capitalization}, which implies negative capitalization and
          scores Ca.

  leverage_at_cap:
    label: A leverage ratio is at the industry cap
    cite: Exhibit 2; Leverage and Coverage
    note: >-
      A in [ebit_to_interest_category, debt_to_ebitda_category, rcf_to_debt_category, debt_to_capitalization_category]
    say: However light its debt, a refiner scores no better than A on these ratios, because of the industry's risk.
