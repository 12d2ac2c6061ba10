section: Financial strength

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
        say: Debt / capitalization is given as {debt_to_capitalization}, so it scores Caa.
