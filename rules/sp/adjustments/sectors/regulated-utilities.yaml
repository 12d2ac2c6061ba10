section: Regulated utilities
about: Debt that customers repay through a dedicated charge is not the utility's own burden.

inputs:
  ppa_discount_rate: {label: Company's own discount rate for power contracts, unit: percent, above: 0, cite: ¶188}

adjustments:
  gas_inventory:
    label: Seasonal gas inventory debt
    cite: ¶189–191
    inputs:
      seasonal_gas_debt: {label: Short-term debt for seasonal gas purchases, unit: money, min: 0}
      gas_cost_passed_through: {label: Gas costs are passed through within a year, unit: yes/no}
      gas_cost_disallowed: {label: The regulator has disallowed more than trivial gas costs, unit: yes/no}
      gas_inventory_segregated: {label: The inventory and its debt are kept apart from trading, unit: yes/no}
    rules:
      gas_debt_fits:
        label: The seasonal debt is part of reported debt
        reading: cross-check
        require: seasonal_gas_debt <= debt
        about: seasonal_gas_debt
        say: The seasonal_gas_debt of {seasonal_gas_debt} exceeds all reported debt of {debt}. Correct one of them.
    conditions:
      passed-through:
        require: gas_cost_passed_through
        say: Gas costs are not passed through within a year, so the seasonal debt stays in debt.
      never-disallowed:
        require: not gas_cost_disallowed
        say: Gas costs have been disallowed before, so the seasonal debt stays in debt.
      segregated:
        require: gas_inventory_segregated
        say: The gas inventory is not kept apart from trading, so the seasonal debt stays in debt.
    effects:
      debt: -seasonal_gas_debt

  utility_securitization:
    label: Securitized utility costs
    cite: ¶192–195
    inputs:
      securitized_debt: {label: Securitized debt on the balance sheet, unit: money, min: 0}
      securitized_interest: {label: Interest on the securitized debt, unit: money, min: 0}
      securitized_principal: {label: Principal repaid on the securitized debt, unit: money, min: 0}
      recovery_mandated: {label: A government body with the power to do so has mandated the recovery, unit: yes/no}
      charge_irrevocable:
        label: The charge cannot be revoked or bypassed and is transferred outright with first-ranking security
        unit: yes/no
      charge_trued_up: {label: The charge is reset periodically to match debt service, unit: yes/no}
      shortfall_reserve: {label: Reserve accounts cover a passing shortfall, unit: yes/no}
    rules:
      securitized_debt_fits:
        label: The securitized debt is part of reported debt
        reading: cross-check
        require: securitized_debt <= debt
        about: securitized_debt
        say: The securitized_debt of {securitized_debt} exceeds all reported debt of {debt}. Correct one of them.
    conditions:
      mandated:
        require: recovery_mandated
        say: No government body has mandated the recovery, so the securitized debt stays with the utility.
      irrevocable:
        require: charge_irrevocable
        say: The charge is not irrevocable, unavoidable and secured, so the securitized debt stays with the utility.
      trued-up:
        require: charge_trued_up
        say: The charge has no true-up, so the securitized debt stays with the utility.
      reserved:
        require: shortfall_reserve
        say: No reserve covers a shortfall, so the securitized debt stays with the utility.
    effects:
      debt: -securitized_debt
      revenue: -(securitized_interest + securitized_principal)
      ebitda: -(securitized_interest + securitized_principal)
      depreciation: -securitized_principal
      ebit: -securitized_interest
      interest_expense: -securitized_interest
      cash_interest: -securitized_interest
      cfo: -securitized_principal

  power_contracts_in_leases:
    label: Power contracts within lease liabilities
    cite: ¶188
    basis: typical
    inputs:
      ppa_lease_liabilities: {label: Lease liabilities that are power purchase agreements, unit: money, min: 0}
      ppa_ratepayer_share:
        label: Share of those payments that ratepayers bear
        unit: percent
        min: 0
        max: 100%
        judgement: yes
        help: 100% less the risk factor.
    rules:
      ppa_leases_fit:
        label: The power contracts are part of the lease liabilities
        reading: cross-check
        require: >-
          ppa_lease_liabilities <= (lease_liabilities if given(lease_liabilities) else 0)
          + (operating_lease_liabilities if given(operating_lease_liabilities) else 0)
          + (finance_lease_liabilities if given(finance_lease_liabilities) else 0)
          + (lease_debt if known(lease_debt) else 0)
        about: ppa_lease_liabilities
        say: >-
          The ppa_lease_liabilities of {ppa_lease_liabilities} exceed the lease liabilities given. Give the
          leases that they are part of.
    effects:
      debt:
        value: -ppa_lease_liabilities * ppa_ratepayer_share
        say: Ratepayers bear {ppa_ratepayer_share} of the power contracts within leases, so that share leaves debt.
        except:
          none-in-leases:
            ordinary: yes
            when: ppa_lease_liabilities == 0
            value: 0
            say: None of the lease liabilities is a power contract.

  power_contracts_outside_leases:
    label: Power contracts outside lease liabilities
    cite: ¶188
    basis: typical
    inputs:
      ppa_capacity_payments:
        label: Capacity payments in each coming year
        unit: money
        series: yes
        min: 0
        help: Only for very material contracts that the lease liabilities leave out.
      ppa_risk_factor: {label: Risk factor of the power contracts, unit: percent, min: 0, max: 100%, judgement: yes}
    effects:
      debt:
        value: ppa_risk_factor * npv(ppa_discount_rate, ppa_capacity_payments)
        reading: year-end-discounting

rules:
  ppa_lease_cost_stays_out:
    only_with: [power_contracts_in_leases_on_debt]
    label: Power contracts leave debt, but their cost stays out of EBITDA
    cite: ¶188
    warn: known(power_contracts_in_leases_on_debt) and power_contracts_in_leases_on_debt < 0
    say: >-
      The ratepayers' share of the power contracts within leases is taken out of debt, but all of their lease cost is
      still left out of EBITDA, which flatters the ratios. The 2019 guidance changes only debt; S&P's criteria for
      utilities change earnings and cash flow too.

  ppa_leases_not_split_last_year:
    only_with: [ppa_lease_liabilities, power_contracts_in_leases_on_debt]
    label: Last year's leases are not reduced for power contracts
    reading: cross-check
    when: given(ppa_lease_liabilities) and known(previous(adjusted_debt)) and not given(previous(ppa_lease_liabilities))
    warn: >-
      power_contracts_in_leases_on_debt < 0 and (known(previous(lease_debt)) or given(previous(lease_liabilities),
      previous(operating_lease_liabilities), previous(finance_lease_liabilities)))
    say: >-
      The ratepayers' share of power contracts is taken out of this year's leases but not out of last year's, for which
      the case does not give it. The two years' ratios are not comparable.
