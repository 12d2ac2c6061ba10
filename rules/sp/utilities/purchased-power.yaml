section: Purchased power
about: Counting some of the capacity payments as debt lets a utility that buys power be compared with one that builds.
when: given(ppas, ppa_debt, ppa_charge, ppa_debt_last_year)

inputs:
  ppa_discount_rate:
    label: Company's own discount rate for power contracts
    unit: percent
    above: 0
    cite: ¶58
    help: S&P's 2019 guidance (¶188) uses a rate for each company. Without one, the 7% of 2013 applies.
  ppa_debt_last_year:
    label: Debt imputed to power contracts a year earlier
    unit: money
    min: 0
    cite: ¶66
    help: >-
      Give it when the level moves, so that interest is charged on the average. It also stands for earlier years. A
      forward view keeps it as it is, so give it again under forward, in facts.
  leases_exclude_ppas:
    label: The lease figures leave out the listed power contracts
    unit: yes/no
    cite: ¶64

readings:
  contracts-listed-once:
    cite: "¶59, ¶66"
    reason: >-
      The case lists the contracts once. Leaving them out of earlier years would show a trend that is not there, so
      they stand for each year in which they delivered, and their payments fall with any lower debt that the case gives.

rules:
  ppa_rate:
    label: Discount rate for power contracts
    unit: percent
    cite: "¶58, ¶66"
    value: 7%
    except:
      company-rate:
        when: given(ppa_discount_rate)
        value: ppa_discount_rate
        document: S&P Ratios and Adjustments 2019
        cite: ¶188
        say: The company's own rate of {ppa_discount_rate} replaces the 7% of the 2013 criteria.

  ppa_year:
    label: Year at whose end the contracts are valued
    unit: year
    cite: ¶58
    sealed: yes
    value: year

  contract_is_future:
    label: Deliveries have yet to begin
    unit: yes/no
    cite: ¶59
    each: ppas
    value: first_delivery_year > ppa_year if given(first_delivery_year) else no

  contract_value:
    label: Present value of the capacity payments
    unit: money
    cite: ¶58
    reading: year-end-discounting
    each: ppas
    min: 0
    value: npv(ppa_rate, contract_schedule)

  contract_full_debt:
    label: Debt once deliveries are under way
    unit: money
    cite: "¶60, ¶66"
    each: ppas
    value: contract_value * contract_risk_factor
    say: >-
      At {ppa_rate} the capacity payments are worth {contract_value}, and a risk factor of {contract_risk_factor} makes
      {contract_full_debt} of that debt-like.
    except:
      no-payments:
        when: contract_value == 0
        value: 0
        say: The contract has no future capacity payments to value, so it adds no debt.
      gap-filler:
        when: given(gap_filler) and gap_filler and contract_value > 0
        value: 0
        cite: ¶61
        say: The contract only bridges a gap until new capacity or a long contract arrives, so it adds no debt.

  contract_debt:
    label: Debt imputed to the contract
    unit: money
    cite: ¶66
    each: ppas
    min: 0
    value: contract_full_debt
    except:
      future-contract:
        when: given(first_delivery_year) and contract_is_future
        value: 0
        cite: ¶59
        say: >-
          Deliveries begin in {first_delivery_year}, so the contract's debt of {contract_full_debt} belongs in
          projections from then and not in this year's ratios.
        except:
          extension:
            when: extends_existing and contract_full_debt > 0
            value: >-
              contract_risk_factor
              * npv(ppa_rate, join(repeat(0, first_delivery_year - ppa_year - 1), contract_schedule))
            say: The contract extends an existing one from {first_delivery_year}, so its present value counts now.

  contract_charge:
    label: Risk-weighted capacity payment of the year
    unit: money
    cite: ¶66
    each: ppas
    value: >-
      contract_risk_factor
      * (capacity_payment_this_year if given(capacity_payment_this_year) else first(contract_payments))
    except:
      nothing-this-year:
        when: >-
          contract_is_future or (given(gap_filler) and gap_filler)
          or (not given(capacity_payment_this_year) and contract_full_debt == 0)
        value: 0
        say: None of its cost this year is reclassified as interest or depreciation.
      next-payment:
        when: not given(capacity_payment_this_year) and contract_full_debt > 0 and not contract_is_future
        value: first(contract_payments) * contract_risk_factor
        basis: interpretation
        reason: The source uses the year's own payment. The notes to the accounts list only those to come.
        say: This year's capacity payment is not given, so the coming year's stands for it.

  ppa_debt:
    label: Debt imputed to power contracts
    unit: money
    cite: ¶66
    when: given(ppas)
    required: yes
    min: 0
    value: sum(contract_debt for ppa in ppas)

  ppa_charge:
    label: Capacity payments reclassified
    unit: money
    cite: ¶66
    when: given(ppas)
    min: 0
    value: sum(contract_charge for ppa in ppas)

  ppa_totals_are_complete:
    label: Supplied totals for power contracts are complete
    reading: cross-check
    require: given(ppas) or (given(ppa_debt) and given(ppa_charge))
    say: >-
      Power contracts change earnings and cash flow as well as debt. List them under ppas, or give both ppa_debt and
      ppa_charge (the year's capacity payments times their risk factors).

  ppa_interest:
    label: Interest imputed to power contracts
    unit: money
    cite: ¶66
    value: ppa_rate * (mean(ppa_debt, ppa_debt_last_year) if given(ppa_debt_last_year) else ppa_debt)

  ppa_depreciation:
    label: Depreciation imputed to power contracts
    unit: money
    cite: ¶66
    value: ppa_charge - ppa_interest

  ppa_interest_exceeds_charge:
    label: Imputed interest exceeds the capacity payments
    reading: cross-check
    warn: ppa_depreciation < 0
    say: >-
      Imputed interest of {ppa_interest} exceeds this year's risk-weighted payments of {ppa_charge}, so the contracts
      lower FFO and CFO.

  ppa_debt_overridden_alone:
    only_with: [purchased_power_on_ebitda, contract_value, contract_full_debt, contract_charge]
    label: The imputed debt is overridden, but not the payments reclassified
    reading: cross-check
    when: >-
      computed(ppa_charge) and computed(purchased_power_on_ebitda)
      and (overridden(ppa_debt) or overridden(purchased_power_on_debt)
      or any((overridden(contract_debt) or overridden(contract_full_debt) or overridden(contract_value))
      and computed(contract_charge) for ppa in ppas))
    warn: ppa_charge > 0
    say: >-
      The debt imputed to power contracts is overridden, but payments of {ppa_charge} are still added back to EBITDA.
      To change every measure together, override the contract's risk factor instead.

  ppas_may_be_in_leases:
    label: Power contracts may also be in the lease figures
    cite: ¶64
    when: not (given(leases_exclude_ppas) and leases_exclude_ppas)
    warn: ppa_debt > 0 and leases_open_to_ppas > 0
    say: >-
      Debt is imputed to the listed power contracts, and leases add debt too. Check that the lease figures leave those
      contracts out, or they count twice.

  leases_open_to_ppas:
    only_with: [ppas_may_be_in_leases]
    label: Lease debt that may be for power contracts
    unit: money
    cite: ¶64
    sealed: yes
    when: given(lease_liabilities, operating_lease_liabilities, finance_lease_liabilities) or known(lease_debt)
    value: >-
      (lease_liabilities if given(lease_liabilities) else 0)
      + (operating_lease_liabilities if given(operating_lease_liabilities) else 0)
      + (finance_lease_liabilities if given(finance_lease_liabilities) else 0)
      + (lease_debt if known(lease_debt) else 0)
    except:
      stated:
        only_with: [ppa_lease_liabilities, power_contracts_in_leases_on_debt]
        when: given(ppa_lease_liabilities)
        value: ppa_lease_liabilities + power_contracts_in_leases_on_debt
        say: Of the power contracts within leases, {leases_open_to_ppas} stays in debt.

  ppas_in_other_years:
    label: The same contracts stand for earlier years
    reading: contracts-listed-once
    when: given(ppas, ppa_debt, ppa_charge)
    note: known(previous(debt)) or known(previous(ebitda))
    say: >-
      The amounts imputed to power contracts at the end of {ppa_year} also stand for earlier years, except before a
      contract's deliveries began, and except where the case gives last year's debt.

adjustments:
  purchased_power:
    label: Purchased power
    cite: ¶57–66
    when: given(ppas, ppa_debt, ppa_charge)
    # What stands for the contracts in the years before the one to score.
    rules:
      contract_had_not_begun:
        label: The contract is new, and delivered nothing in that year
        unit: yes/no
        cite: ¶59
        each: [ppas, year]
        when: year < ppa_year and given(first_delivery_year)
        sealed: yes
        value: first_delivery_year > year and not (given(extends_existing) and extends_existing)

      ppa_debt_under_way:
        label: Debt of the contracts that were under way
        unit: money
        cite: ¶59
        when: year < ppa_year
        value: >-
          max(ppa_debt - sum((contract_debt if given(first_delivery_year) and contract_had_not_begun else 0)
          for ppa in ppas), 0)

      ppa_charge_under_way:
        label: Risk-weighted payments of the contracts that were under way
        unit: money
        cite: ¶59
        when: year < ppa_year
        value: >-
          max(ppa_charge - sum((contract_charge if given(first_delivery_year) and contract_had_not_begun else 0)
          for ppa in ppas), 0)

      ppa_debt_begun_since:
        label: Debt of the contracts that began after that year and before the year to score
        unit: money
        cite: ¶59
        when: year < ppa_year and given(ppa_debt_last_year)
        value: >-
          sum((contract_debt if given(first_delivery_year) and contract_had_not_begun and first_delivery_year < ppa_year
          else 0) for ppa in ppas)

      ppa_earlier_debt:
        label: Debt imputed to power contracts in an earlier year
        unit: money
        reading: contracts-listed-once
        when: year < ppa_year
        min: 0
        value: >-
          (ppa_debt_last_year * ppa_debt_under_way / (ppa_debt_under_way + ppa_debt_begun_since)
          if ppa_debt_begun_since > 0 else ppa_debt_last_year)
          if given(ppa_debt_last_year) else ppa_debt_under_way

      ppa_earlier_charge:
        label: Capacity payments reclassified in an earlier year
        unit: money
        reading: contracts-listed-once
        when: year < ppa_year
        min: 0
        value: >-
          ppa_charge_under_way * purchased_power_on_debt / ppa_debt_under_way
          if purchased_power_on_debt < ppa_debt_under_way
          else (ppa_charge_under_way if purchased_power_on_debt > 0 else 0)

    effects:
      debt:
        value: ppa_debt
        except:
          earlier-year:
            when: year < ppa_year and not (given(ppa_debt_last_year) and year == ppa_year - 1)
            value: ppa_earlier_debt
            reading: contracts-listed-once
            say: For {year}, {ppa_earlier_debt} stands for the debt imputed to power contracts.
          year-before:
            ordinary: yes
            when: given(ppa_debt_last_year) and year == ppa_year - 1
            value: ppa_debt_last_year
            say: The debt imputed to power contracts at the end of {year} was {ppa_debt_last_year}.
      total_assets: purchased_power_on_debt
      ebitda:
        value: ppa_charge
        except:
          earlier-year:
            when: year < ppa_year
            value: ppa_earlier_charge
            reading: contracts-listed-once
            say: For {year}, {ppa_earlier_charge} stands for the capacity payments reclassified.
      depreciation:
        value: ppa_depreciation
        except:
          earlier-year:
            when: year < ppa_year
            value: purchased_power_on_ebitda - purchased_power_on_interest_expense
            say: The rest of the payments of {year} is depreciation.
      ebit: purchased_power_on_interest_expense
      interest_expense:
        value: ppa_interest
        except:
          earlier-year:
            when: year < ppa_year
            value: ppa_rate * purchased_power_on_debt
            say: Interest for {year} is charged on that year's imputed debt.
      cash_interest: purchased_power_on_interest_expense
      cfo: purchased_power_on_depreciation
      capex: purchased_power_on_depreciation

exhibits:
  - title: Power contracts
    each: ppas
    facts: [contract_value, contract_risk_factor, contract_full_debt, contract_debt, contract_charge]
