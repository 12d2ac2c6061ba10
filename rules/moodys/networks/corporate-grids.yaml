section: Leverage and coverage
when: not project_financed

tables:
  asset_leverage_bands:
    label: Net debt against RAB or fixed assets
    cite: Exhibit 2
    bands:
      Aaa: below 30%
      Aa: 30% to 45%
      A: 45% to 60%
      Baa: 60% to 75%
      Ba: 75% to 90%
      B: 90% to 100%
      Caa: at least 100%

readings:
  zero-as-negative:
    cite: Exhibit 2, notes 1 and 2
    reason: The notes cover positive and negative amounts but not zero. We treat zero net debt or cash flow as negative.

rules:
  aicr_category:
    label: AICR category
    scale: categories
    cite: Exhibit 2
    when: scores_aicr
    grid:
      of: aicr
      Aaa: at least 5.5x
      Aa: 3.5x to 5.5x
      A: 2.0x to 3.5x
      Baa: 1.4x to 2.0x
      Ba: 1.1x to 1.4x
      B: 0.9x to 1.1x
      Caa: below 0.9x
    except:
      no-interest:
        when: computed(aicr) and not defined(aicr)
        value: Aaa
        reading: zero-denominator
        say: There is no cash interest to cover and FFO exceeds capital charges, so AICR scores Aaa.
        except:
          no-cash-flow:
            when: average(ffo) <= average(capital_charges)
            value: Caa
            reading: zero-denominator
            say: There is no cash interest to cover, but FFO does not exceed capital charges, so AICR scores Caa.

  ffo_interest_coverage_category:
    label: FFO interest coverage category
    scale: categories
    cite: Exhibit 2
    when: not scores_aicr
    grid:
      of: ffo_interest_coverage
      Aaa: at least 7.5x
      Aa: 5.5x to 7.5x
      A: 4.0x to 5.5x
      Baa: 2.8x to 4.0x
      Ba: 1.8x to 2.8x
      B: 1.1x to 1.8x
      Caa: below 1.1x
    except:
      no-interest:
        when: computed(ffo_interest_coverage) and not defined(ffo_interest_coverage)
        value: Aaa
        reading: zero-denominator
        say: There is no interest to cover and FFO is positive, so FFO interest coverage scores Aaa.
        except:
          no-cash-flow:
            when: average(ffo) <= 0
            value: Caa
            reading: zero-denominator
            say: There is no interest to cover, but FFO is not positive, so FFO interest coverage scores Caa.

  net_debt_to_rab_category:
    label: Net debt / RAB category
    scale: categories
    cite: Exhibit 2
    when: scores_rab
    grid: {of: net_debt_to_rab, table: asset_leverage_bands}

  net_debt_to_fixed_assets_category:
    label: Net debt / fixed assets category
    scale: categories
    cite: Exhibit 2
    when: not scores_rab
    grid: {of: net_debt_to_fixed_assets, table: asset_leverage_bands}

  ffo_to_net_debt_category:
    label: FFO / net debt category
    scale: categories
    cite: Exhibit 2
    grid:
      of: ffo_to_net_debt
      Aaa: at least 35%
      Aa: 26% to 35%
      A: 18% to 26%
      Baa: 11% to 18%
      Ba: 5% to 11%
      B: 0% to 5%
      Caa: below 0%
    except:
      net-cash-and-positive-ffo:
        when: computed(ffo_to_net_debt) and average(net_debt) <= 0 and average(ffo) > 0
        value: Aaa
        cite: Exhibit 2, note 1
        say: Cash exceeds debt and FFO is positive, so FFO / net debt has no meaning and scores Aaa.
        except:
          zero-net-debt:
            when: average(net_debt) == 0
            value: Aaa
            cite: Exhibit 2, note 1
            reading: zero-as-negative
            say: Net debt is zero and FFO is positive, so FFO / net debt scores Aaa.
      net-cash-and-negative-ffo:
        when: computed(ffo_to_net_debt) and average(net_debt) <= 0 and average(ffo) <= 0
        value: B
        cite: Exhibit 2, note 1
        say: Cash exceeds debt but FFO is negative, so FFO / net debt has no meaning and scores B.
        except:
          zero-net-debt-or-ffo:
            when: average(net_debt) == 0 or average(ffo) == 0
            value: B
            cite: Exhibit 2, note 1
            reading: zero-as-negative
            say: Neither net debt nor FFO is above zero, so FFO / net debt scores B.

  rcf_to_net_debt_category:
    label: RCF / net debt category
    scale: categories
    cite: Exhibit 2
    grid:
      of: rcf_to_net_debt
      Aaa: at least 30%
      Aa: 21% to 30%
      A: 14% to 21%
      Baa: 7% to 14%
      Ba: 1% to 7%
      B: -4% to 1%
      Caa: below -4%
    except:
      net-cash-and-positive-rcf:
        when: computed(rcf_to_net_debt) and average(net_debt) <= 0 and average(rcf) > 0
        value: Aaa
        cite: Exhibit 2, note 2
        say: Cash exceeds debt and RCF is positive, so RCF / net debt has no meaning and scores Aaa.
        except:
          zero-net-debt:
            when: average(net_debt) == 0
            value: Aaa
            cite: Exhibit 2, note 2
            reading: zero-as-negative
            say: Net debt is zero and RCF is positive, so RCF / net debt scores Aaa.
      net-cash-and-negative-rcf:
        when: computed(rcf_to_net_debt) and average(net_debt) <= 0 and average(rcf) <= 0
        value: B
        cite: Exhibit 2, note 2
        say: Cash exceeds debt but RCF is negative, so RCF / net debt has no meaning and scores B.
        except:
          zero-net-debt-or-rcf:
            when: average(net_debt) == 0 or average(rcf) == 0
            value: B
            cite: Exhibit 2, note 2
            reading: zero-as-negative
            say: Neither net debt nor RCF is above zero, so RCF / net debt scores B.

  supplied_ratio_may_hide_net_cash:
    label: A ratio given ready-made may hide net cash
    reading: cross-check
    when: not computed(ffo_to_net_debt) or not computed(rcf_to_net_debt)
    warn: >-
      (not computed(ffo_to_net_debt) and ffo_to_net_debt < 0) or (not computed(rcf_to_net_debt) and rcf_to_net_debt < 0)
      or (known(net_debt_to_rab) and net_debt_to_rab <= 0)
      or (known(net_debt_to_fixed_assets) and net_debt_to_fixed_assets <= 0)
    say: >-
      A ratio given ready-made is scored on its grid, but the signs suggest that cash may exceed debt. If it does, give
      FFO, dividends, debt and cash, so that the rule for negative net debt can apply.
