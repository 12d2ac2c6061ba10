section: Leases on the balance sheet
about: A lease finances an asset as a loan does, whichever standard reports it.

adjustments:
  ifrs_leases:
    label: Leases under IFRS 16
    cite: "¶44, ¶52–53"
    inputs:
      lease_liabilities: {label: Lease liabilities under IFRS 16, unit: money, min: 0, help: Current and non-current.}
      leases_in_debt: {label: Reported debt already includes the lease liabilities, unit: yes/no}
      lease_interest_outside_cfo:
        label: Lease interest shown under investing or financing
        unit: money
        min: 0
        default: 0
        help: Do not count it again in interest_paid_outside_cfo.
    effects:
      debt:
        value: lease_liabilities
        basis: typical
        except:
          already-in-debt:
            when: leases_in_debt
            value: 0
            say: Reported debt already holds the lease liabilities, so they are not added again.
      cfo: -lease_interest_outside_cfo

  us_gaap_leases:
    label: Operating leases under ASC 842
    cite: "¶44–45, ¶52–53"
    inputs:
      operating_lease_liabilities:
        label: Operating lease liabilities under ASC 842
        unit: money
        min: 0
        help: Current and non-current. Leave them out of reported debt. Give the year before too, for the average.
      operating_lease_cost: {label: Operating lease cost, unit: money, min: 0}
      operating_lease_rate: {label: Weighted average discount rate of the operating leases, unit: percent, min: 0}
    rules:
      operating_lease_interest:
        label: Interest within the operating lease cost
        unit: money
        cite: ¶53
        value: operating_lease_rate * mean(operating_lease_liabilities, previous(operating_lease_liabilities))
        except:
          no-previous-year:
            when: not known(previous(operating_lease_liabilities))
            value: operating_lease_rate * operating_lease_liabilities
            reading: no-previous-year
            say: Last year's liability is not given, so interest is charged on {operating_lease_liabilities} alone.
    effects:
      debt: {value: operating_lease_liabilities, basis: typical}
      ebitda: operating_lease_cost
      depreciation: operating_lease_cost - operating_lease_interest
      ebit: operating_lease_interest
      interest_expense: operating_lease_interest
      cash_interest: operating_lease_interest
      cfo: operating_lease_cost - operating_lease_interest

  finance_leases:
    label: Finance leases
    cite: ¶52–53
    inputs:
      finance_lease_liabilities:
        label: Finance lease liabilities
        unit: money
        min: 0
        help: Current and non-current. Under IFRS 16, give lease_liabilities instead.
      finance_leases_in_debt: {label: Reported debt already includes the finance leases, unit: yes/no}
    effects:
      debt:
        value: finance_lease_liabilities
        except:
          already-in-debt:
            when: finance_leases_in_debt
            value: 0
            say: Reported debt already holds the finance leases, so they are not added again.

rules:
  one_lease_standard:
    label: Leases are given under one standard
    reading: cross-check
    each: year
    when: given(lease_liabilities, operating_lease_liabilities)
    require: >-
      not given(lease_payments, lease_present_value, lease_debt)
      and not (given(lease_liabilities) and given(operating_lease_liabilities, finance_lease_liabilities))
    say: >-
      The leases are given in two ways and would be counted twice. Keep one of lease_liabilities (IFRS 16,
      finance leases included), operating_lease_liabilities (ASC 842) and lease_payments (off the balance sheet).

  leases_match_the_standard:
    label: The leases are given under another accounting standard
    reading: cross-check
    when: given(accounting_standard) and given(lease_liabilities, operating_lease_liabilities)
    warn: accounting_standard == ("us_gaap" if given(lease_liabilities) else "ifrs")
    say: >-
      The lease figures do not match the accounting standard, so EBITDA may count rent wrongly. Under IFRS, give the
      lease liabilities under IFRS 16. Under US GAAP, give the operating lease liabilities with their cost and rate.
