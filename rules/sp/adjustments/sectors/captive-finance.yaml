section: Captive finance operations
about: A unit that lends to customers carries a bank's leverage, which would hide that of the industrial business.

readings:
  captive-removed:
    reason: >-
      The source says how to measure a captive and leaves the use of those figures to separate criteria. They are taken
      out of the group's, which leaves the industrial business.
    cite: ¶121–122

adjustments:
  captive_finance:
    label: Captive finance unit taken out
    cite: ¶121–122
    reading: captive-removed
    inputs:
      captive_assets:
        label: Captive's earning assets
        unit: money
        min: 0
        help: On and off the balance sheet. Give the year before too, for the averages.
      captive_debt:
        label: Captive's debt
        unit: money
        min: 0
        help: Adjusted as the group's debt is. Give the year before too, if interest is to be estimated.
      captive_equity: {label: Captive's equity, unit: money, help: Including minority interests.}
      captive_revenue: {label: Captive's revenue, unit: money, min: 0}
      captive_expenses:
        label: Captive's operating expenses
        unit: money
        min: 0
        help: Including depreciation and impairment, and before interest.
      captive_depreciation: {label: Captive's depreciation and amortization, unit: money, min: 0}
      captive_impairments: {label: Captive's impairment of non-current assets, unit: money, default: 0}
      captive_interest_expense: {label: Captive's interest expense, unit: money, min: 0}
      captive_cash_interest: {label: Captive's interest paid, unit: money, min: 0}
      captive_cash_taxes: {label: Captive's cash taxes paid, unit: money}
      captive_cfo: {label: Captive's cash flow from operations, unit: money, help: Before dividends to the parent.}
      captive_capex: {label: Captive's capital expenditures, unit: money, min: 0}
      captive_losses:
        label: Captive's gross losses
        unit: money
        min: 0
        help: Credit losses, with losses on the residual value of leased assets where they are known.
      captive_recoveries: {label: Captive's recoveries of earlier losses, unit: money, min: 0}
      # Each of these stands in for a figure above that is not reported.
      captive_leverage:
        label: Captive's assumed debt to equity
        unit: times
        min: 0
        judgement: yes
        help: From table 6 of S&P's captive finance criteria, usually the middle of the range.
      captive_revenue_factor:
        label: Captive's revenue on average assets
        unit: percent
        min: 0
        default: 15%
        basis: typical
      captive_expense_factor: {label: Captive's expenses on average assets, unit: percent, min: 0, judgement: yes}
      captive_leased_assets: {label: Captive's average assets out on operating leases, unit: money, min: 0}
      captive_depreciation_rate: {label: Depreciation rate of those assets, unit: percent, min: 0, judgement: yes}
      captive_interest_rate:
        label: Captive's assumed interest rate
        unit: percent
        min: 0
        help: Usually the yield on a long-term government bond.
      captive_tax_rate: {label: Captive's tax rate, unit: percent, min: 0, below: 100%}

    rules:
      captive_average_assets:
        label: Captive's average assets
        unit: money
        cite: ¶122
        value: mean(captive_assets, previous(captive_assets))
        except:
          no-previous-year:
            when: not known(previous(captive_assets))
            value: captive_assets
            reading: no-previous-year
            say: Last year's assets are not given, so this year's {captive_assets} stands for the average.

      captive_net_loss_ratio:
        label: Captive's net loss ratio
        unit: percent
        cite: ¶122
        when: given(captive_losses, captive_recoveries)
        required: yes
        value: (captive_losses - captive_recoveries) / captive_average_assets

      captive_stand_ins_not_used:
        label: A reported figure of the captive replaces its estimate
        cite: ¶122
        note: >-
          (given(captive_debt) and given(captive_leverage))
          or (given(captive_revenue) and given(captive_revenue_factor))
          or (given(captive_expenses) and given(captive_expense_factor))
          or (given(captive_depreciation) and given(captive_leased_assets, captive_depreciation_rate))
          or (given(captive_interest_expense) and given(captive_interest_rate))
          or (given(captive_cash_taxes) and given(captive_tax_rate))
        say: Where the case gives both a captive's reported figure and a rate to estimate it, the reported one is used.

      captive_debt_uncapped:
        label: Captive's reported or estimated debt
        unit: money
        cite: ¶122
        value: >-
          captive_assets * captive_leverage / (1 + captive_leverage)
          if given(captive_leverage) and not given(captive_debt) else captive_debt

      consolidated_debt:
        label: Adjusted debt of the whole group
        unit: money
        cite: ¶121–122
        value: debt + sum(effects(debt, captive_finance))

      captive_debt_used:
        label: Captive's debt taken out
        unit: money
        cite: ¶121–122
        cap:
          of: captive_debt_uncapped
          at_most: max(consolidated_debt, 0)
          say: The captive's debt cannot exceed the whole group's adjusted debt of {consolidated_debt}.

      captive_revenue_used:
        label: Captive's revenue taken out
        unit: money
        cite: ¶122
        value: captive_revenue if given(captive_revenue) else captive_revenue_factor * captive_average_assets

      captive_ebit:
        label: Captive's EBIT
        unit: money
        cite: ¶122
        value: >-
          captive_revenue_used - (captive_expense_factor * captive_average_assets
          if given(captive_expense_factor) and not given(captive_expenses) else captive_expenses)

      captive_depreciation_used:
        label: Captive's depreciation taken out
        unit: money
        cite: ¶122
        value: >-
          captive_leased_assets * captive_depreciation_rate
          if given(captive_leased_assets, captive_depreciation_rate) and not given(captive_depreciation)
          else captive_depreciation

      captive_opening_debt:
        label: Captive's debt a year earlier
        unit: money
        cite: ¶122
        when: >-
          given(captive_interest_rate) and not given(captive_interest_expense)
          and (known(previous(captive_debt_uncapped)) or known(previous(captive_debt_used))
          or (given(previous(captive_assets)) and given(captive_leverage)))
        min: 0
        value: >-
          previous(captive_debt_used) if known(previous(captive_debt_used))
          else previous(captive_debt_uncapped) if known(previous(captive_debt_uncapped))
          else previous(captive_assets) * captive_leverage / (1 + captive_leverage)
        except:
          capped-alike:
            when: not known(previous(captive_debt_used)) and captive_debt_used < captive_debt_uncapped
            value: >-
              captive_debt_used / captive_debt_uncapped * (previous(captive_debt_uncapped)
              if known(previous(captive_debt_uncapped))
              else previous(captive_assets) * captive_leverage / (1 + captive_leverage))
            basis: interpretation
            reason: The cap on a captive's debt needs the group's debt, which the case does not give for that year.
            say: The captive's debt is reduced this year, so last year's is reduced in the same proportion.

      captive_interest_used:
        label: Captive's interest expense taken out
        unit: money
        cite: ¶122
        value: captive_interest_expense
        except:
          estimated:
            when: given(captive_interest_rate) and not given(captive_interest_expense)
            value: captive_interest_rate * mean(captive_debt_used, captive_opening_debt)
            say: The captive's interest is not reported, so it is estimated at {captive_interest_rate} of average debt.
            except:
              no-previous-year:
                when: not known(captive_opening_debt)
                value: captive_interest_rate * captive_debt_used
                reading: no-previous-year
                say: Last year's debt is not known, so the captive's interest is estimated on {captive_debt_used} alone.

      captive_taxes_used:
        label: Captive's cash taxes taken out
        unit: money
        cite: ¶122
        value: captive_cash_taxes
        except:
          estimated:
            when: given(captive_tax_rate) and not given(captive_cash_taxes)
            value: captive_tax_rate * (captive_ebit - captive_interest_used)
            say: The captive's taxes are not reported, so they are estimated at {captive_tax_rate} of its profit.
            except:
              loss:
                when: captive_ebit < captive_interest_used
                value: 0
                basis: interpretation
                reason: The source taxes a captive's profit and is silent on a loss. No refund is assumed.
                say: The captive's taxes are not reported and it makes a loss, so none is estimated.

    effects:
      debt: -captive_debt_used
      equity: -(captive_equity if given(captive_equity) else captive_assets - captive_debt_used)
      total_assets: -captive_assets
      revenue: -captive_revenue_used
      ebitda: -(captive_ebit + captive_depreciation_used + captive_impairments)
      depreciation: -captive_depreciation_used
      ebit: -captive_ebit
      interest_expense: -captive_interest_used
      cash_interest: -(captive_cash_interest if given(captive_cash_interest) else captive_interest_used)
      cash_taxes: -captive_taxes_used
      cfo: -captive_cfo
      capex: -captive_capex

exhibits:
  - {title: Captive finance losses, each: year, facts: [captive_net_loss_ratio]}
