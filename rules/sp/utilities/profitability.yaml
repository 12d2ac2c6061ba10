section: Profitability
about: A utility that steadily earns what its regulator allows is sounder than one that falls short or swings.

inputs:
  cost_of_service: {label: Rates are set on the full cost of service and a return, unit: yes/no, cite: ¶50}
  margins_distorted:
    label: Pass-through costs or accelerated depreciation distort margins
    unit: yes/no
    cite: ¶51
  net_income: {label: Net income for common stockholders, unit: money, each: year, cite: ¶50}
  common_equity: {label: Common equity, unit: money, each: year, cite: ¶50, help: Give the year before too.}
  deferred_taxes:
    label: Non-current deferred tax liabilities
    unit: money
    each: year
    min: 0
    help: Counted in capital, which the source does not define.
  authorized_roe: {label: Authorized return on equity, unit: percent, each: year, min: 0, cite: ¶50}

readings:
  return-on-capital:
    cite: ¶48
    reason: >-
      The source names return on capital without defining it. It is taken as adjusted EBIT over the average of adjusted
      debt, adjusted equity and deferred taxes together.
  average-equity:
    reason: >-
      The source asks for average common equity without saying how to average it. The mean of the opening and closing
      balances is used, or the closing one where the case gives no other.

rules:
  ebitda_margin:
    label: EBITDA margin
    unit: percent
    each: year
    cite: ¶48–49
    value: adjusted_ebitda / adjusted_revenue
    except:
      no-revenue:
        when: adjusted_revenue <= 0
        value: undefined
        reading: meaningless-ratio
        say: Adjusted revenue is {adjusted_revenue}, so there is no margin on it.

  average_common_equity:
    label: Average common equity
    unit: money
    each: year
    cite: ¶50
    reading: average-equity
    value: mean(common_equity, previous(common_equity))
    except:
      no-previous-year:
        when: not known(previous(common_equity))
        value: common_equity
        reading: average-equity
        say: Last year's common equity is not given, so this year's {common_equity} stands for the average.

  return_on_equity:
    label: Return on equity
    unit: percent
    each: year
    cite: "¶48, ¶50"
    value: net_income / average_common_equity
    except:
      no-equity:
        when: average_common_equity <= 0
        value: undefined
        reading: meaningless-ratio
        say: Average common equity is {average_common_equity}, so a return on it has no meaning.

  roe_above_authorized:
    label: Return on equity less the authorized return
    unit: percent
    each: year
    cite: "¶46, ¶50"
    value: return_on_equity - authorized_roe

  capital:
    label: Capital
    unit: money
    each: year
    reading: return-on-capital
    value: adjusted_debt + adjusted_equity + deferred_taxes

  average_capital:
    label: Average capital
    unit: money
    each: year
    reading: return-on-capital
    value: mean(capital, previous(capital))
    except:
      no-previous-year:
        when: not known(previous(capital))
        value: capital
        reading: return-on-capital
        say: Last year's capital cannot be worked out, so this year's {capital} stands for the average.

  return_on_capital:
    label: Return on capital
    unit: percent
    each: year
    cite: "¶48, ¶51"
    reading: return-on-capital
    value: adjusted_ebit / average_capital
    except:
      no-capital:
        when: average_capital <= 0
        value: undefined
        reading: meaningless-ratio
        say: Average capital is {average_capital}, so a return on it has no meaning.

  profitability_measure:
    label: Measure of profitability
    names: {margin: EBITDA margin, equity_return: return on equity, capital_return: return on capital}
    choices: [margin, equity_return, capital_return]
    cite: ¶49
    basis: typical
    value: '"margin"'
    say: Rates do not follow the cost of service and margins are not distorted, so the EBITDA margin is the measure.
    except:
      distorted-margins:
        when: margins_distorted
        value: '"capital_return"'
        cite: ¶51
        say: Margins are distorted, so profitability is measured by return on capital.
        except:
          also-cost-of-service:
            when: cost_of_service
            value: '"capital_return"'
            basis: interpretation
            reason: Both ¶50 and ¶51 apply. The first describes what is normal and the second what is always done.
            say: Rates follow the cost of service, but margins are distorted, so return on capital is the measure.
      cost-of-service:
        ordinary: yes
        when: cost_of_service and not margins_distorted
        value: '"equity_return"'
        cite: ¶50
        basis: typical
        say: Rates follow the cost of service, so profitability is measured by return on equity.

  profitability:
    label: Profitability on the chosen measure
    unit: percent
    each: year
    cite: ¶48–51
    choose:
      by: profitability_measure
      margin: ebitda_margin
      equity_return: return_on_equity
      capital_return: return_on_capital

  profitability_year:
    label: Year of the profitability figure
    unit: year
    each: year
    cite: ¶53
    sealed: yes
    when: known(profitability)
    value: year

  profitability_standard_error:
    label: Standard error of profitability around its trend
    unit: percent
    cite: ¶53
    basis: interpretation
    reason: The source names the standard error of a regression without giving its form. A straight line is fitted.
    when: known(profitability)
    min: 0
    value: trend_error(all_years(profitability))
    except:
      too-few-years:
        when: len(all_years(profitability)) < 7
        value: undefined
        say: Fewer than seven years of profitability are known, which is too few to measure its volatility.
      missing-year:
        when: >-
          len(all_years(profitability)) >= 7
          and year - first(all_years(profitability_year)) >= len(all_years(profitability))
        value: undefined
        basis: interpretation
        reason: The trend is fitted to evenly spaced years, so a gap would distort it.
        say: A year is missing from the run of profitability figures, so their volatility is not measured.

exhibits:
  - title: Profitability
    each: year
    lacking: yes
    facts: [ebitda_margin, return_on_capital, return_on_equity, roe_above_authorized]
