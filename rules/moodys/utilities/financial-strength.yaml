section: Financial strength
about: A utility must keep raising capital for long-lived assets, and its cash flow and leverage decide on what terms.

# The figures named scored_ exist only in a case with contracts or securitization: see scored-figures.yaml.

inputs:
  business_risk:
    label: Business risk
    cite: Factor 4
    criteria:
      standard: >-
        Owns generation. Or does not, but still bears supply, volume or storm risk, heavy replacement spending or close
        scrutiny of its reliability.
      low: >-
        Leaves commodity and volume risk with its customers, needs little capital and faces few disasters. Many US gas
        distributors and some wires-only utilities are like this.
  cfo_pre_wc:
    label: CFO before working capital
    unit: money
    each: year
    help: >-
      Cash flow from operations before changes in working capital, and after changes in long-term regulatory balances.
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

readings:
  zero-debt:
    cite: Factor 4
    reason: >-
      The source does not say how to score a utility with no debt. We give the three debt ratios the best category.
  no-capitalization:
    cite: Factor 4
    reason: >-
      The source does not cover capitalization of zero or less. Losses have then used up more than the equity, so we
      give the worst category.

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

  cfo_interest_coverage_category:
    label: Interest cover category
    scale: categories
    cite: Factor 4
    grid:
      of: cfo_interest_coverage
      Aaa: at least 8.0x
      Aa: 6.0x to 8.0x
      A: 4.5x to 6.0x
      Baa: 3.0x to 4.5x
      Ba: 2.0x to 3.0x
      B: 1.0x to 2.0x
      Caa: below 1.0x
    except:
      no-interest:
        when: computed(cfo_interest_coverage) and not defined(cfo_interest_coverage)
        value: Aaa
        reading: zero-denominator
        say: There is no interest to cover and cash flow is positive, so interest cover scores Aaa.
        except:
          no-cash-flow:
            when: average(scored_cfo if given(ppas, ppa_debt, securitization) else cfo_pre_wc) <= 0
            value: Caa
            reading: zero-denominator
            say: There is no interest to cover, but cash flow is not positive, so interest cover scores Caa.

  cfo_to_debt_category:
    label: CFO pre-WC / debt category
    scale: categories
    cite: Factor 4
    choose:
      by: business_risk
      standard:
        cite: Factor 4, Standard Grid
        grid:
          of: cfo_to_debt
          Aaa: at least 40%
          Aa: 30% to 40%
          A: 22% to 30%
          Baa: 13% to 22%
          Ba: 5% to 13%
          B: 1% to 5%
          Caa: below 1%
      low:
        cite: Factor 4, Low Business Risk Grid
        grid:
          of: cfo_to_debt
          Aaa: at least 38%
          Aa: 27% to 38%
          A: 19% to 27%
          Baa: 11% to 19%
          Ba: 5% to 11%
          B: 1% to 5%
          Caa: below 1%
    except:
      no-debt:
        when: computed(cfo_to_debt) and not defined(cfo_to_debt)
        value: Aaa
        reading: zero-debt
        say: The utility has no debt, so CFO pre-WC / debt scores Aaa.

  cfo_less_dividends_to_debt_category:
    label: (CFO pre-WC - dividends) / debt category
    scale: categories
    cite: Factor 4
    choose:
      by: business_risk
      standard:
        cite: Factor 4, Standard Grid
        grid:
          of: cfo_less_dividends_to_debt
          Aaa: at least 35%
          Aa: 25% to 35%
          A: 17% to 25%
          Baa: 9% to 17%
          Ba: 0% to 9%
          B: -5% to 0%
          Caa: below -5%
      low:
        cite: Factor 4, Low Business Risk Grid
        grid:
          of: cfo_less_dividends_to_debt
          Aaa: at least 34%
          Aa: 23% to 34%
          A: 15% to 23%
          Baa: 7% to 15%
          Ba: 0% to 7%
          B: -5% to 0%
          Caa: below -5%
    except:
      no-debt:
        when: computed(cfo_less_dividends_to_debt) and not defined(cfo_less_dividends_to_debt)
        value: Aaa
        reading: zero-debt
        say: The utility has no debt, so (CFO pre-WC - dividends) / debt scores Aaa.

  debt_to_capitalization_category:
    label: Debt / capitalization category
    scale: categories
    cite: Factor 4
    choose:
      by: business_risk
      standard:
        cite: Factor 4, Standard Grid
        grid:
          of: debt_to_capitalization
          Aaa: below 25%
          Aa: 25% to 35%
          A: 35% to 45%
          Baa: 45% to 55%
          Ba: 55% to 65%
          B: 65% to 75%
          Caa: at least 75%
      low:
        cite: Factor 4, Low Business Risk Grid
        grid:
          of: debt_to_capitalization
          Aaa: below 29%
          Aa: 29% to 40%
          A: 40% to 50%
          Baa: 50% to 59%
          Ba: 59% to 67%
          B: 67% to 75%
          Caa: at least 75%
    except:
      no-capitalization:
        when: >-
          computed(debt_to_capitalization)
          and average(scored_capitalization if given(ppas, ppa_debt, securitization) else capitalization) <= 0
        value: Caa
        reading: no-capitalization
        say: The utility has debt and its capitalization is not positive, so debt / capitalization scores Caa.
        except:
          no-debt:
            when: average(scored_debt if given(ppas, ppa_debt, securitization) else debt) == 0
            value: Aaa
            reading: zero-debt
            say: The utility has no debt, so debt / capitalization scores Aaa whatever its capitalization.
      supplied-negative:
        when: not computed(debt_to_capitalization) and debt_to_capitalization < 0
        value: Caa
        reading: supplied-negative
        say: Debt / capitalization was given as {debt_to_capitalization}, so it scores Caa.

  low_risk_with_generation:
    label: The low-risk grid is used for a utility with generation
    cite: Factor 4
    warn: has_generation and business_risk == "low"
    say: >-
      The utility has generation but is scored on the Low Business Risk Grid. The source applies the Standard Grid to
      generators and vertically integrated utilities.

  interest_without_debt:
    label: There is interest but no debt
    cite: Factor 4
    warn: debt == 0 and interest_expense > 0
    say: Interest expense is {interest_expense}, yet there is no debt. Check both figures.

  debt_above_capitalization:
    label: Debt exceeds capitalization
    cite: Factor 4
    warn: debt > capitalization
    say: >-
      Debt of {debt} exceeds capitalization of {capitalization}, which implies negative equity. Check that
      capitalization includes the debt.
