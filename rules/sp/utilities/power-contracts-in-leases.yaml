# The 2019 guidance takes the ratepayers' share out of debt alone. These criteria carry it into every measure.
section: Regulated utilities

readings:
  leases-pro-rata:
    reason: >-
      The accounts rarely give the lease cost of power contracts. They are taken to be operating leases first, with the
      same share of the cost and interest as of the liability. The utility's own share stays a lease, so its
      depreciation is not added to capital expenditures as that of a listed contract is.

amend:
  ppa_lease_cost_stays_out:
    only_with: [ppa_operating_leases]
    cite: "¶64, ¶66"
    warn: >-
      known(ppa_operating_leases) and power_contracts_in_leases_on_debt < 0
      and ppa_lease_liabilities > ppa_operating_leases and not (given(ppa_lease_cost) and given(ppa_lease_interest))
    say: >-
      Some power contracts are finance leases or leases under IFRS 16, whose cost is already outside reported EBITDA.
      The case does not give both that cost and the interest in it, so the ratepayers' share leaves debt without
      leaving earnings and interest in full, which flatters debt / EBITDA.

  power_contracts_in_leases:
    only_with: [ppa_lease_liabilities, operating_lease_interest, lease_expense, lease_interest]
    cite: "¶64, ¶66"
    basis: stated
    inputs:
      ppa_lease_cost:
        label: Lease cost of those power contracts
        unit: money
        min: 0
        help: Interest and depreciation together. Without it, they take their share of the operating lease cost.
      ppa_lease_interest:
        label: Interest within that lease cost
        unit: money
        min: 0
        help: Without it, they take their share of the operating lease interest.
    rules:
      ppa_lease_interest_fits:
        label: The interest of the power contracts is part of their lease cost
        reading: cross-check
        when: given(ppa_lease_cost) and given(ppa_lease_interest)
        warn: ppa_lease_interest > ppa_lease_cost
        say: >-
          Interest of {ppa_lease_interest} on the power contracts exceeds their whole lease cost of {ppa_lease_cost},
          which should hold both interest and depreciation. Check both.

      operating_leases_counted:
        label: Debt counted for operating leases
        unit: money
        cite: ¶64
        value: >-
          (operating_lease_liabilities if given(operating_lease_liabilities) else 0)
          + (lease_debt if known(lease_debt) else 0)

      ppa_operating_leases:
        label: Power contracts within operating leases
        unit: money
        cite: ¶64
        value: min(ppa_lease_liabilities, operating_leases_counted)

      ppa_share_relieved:
        label: Share of those contracts taken out of debt
        unit: percent
        cite: ¶64
        sealed: yes
        value: -power_contracts_in_leases_on_debt / ppa_lease_liabilities if ppa_lease_liabilities > 0 else 0

      ppa_operating_leases_relieved:
        label: Operating lease debt that ratepayers bear
        unit: money
        cite: ¶64
        value: ppa_operating_leases * ppa_share_relieved

      ppa_lease_cost_relieved:
        label: Lease cost that ratepayers bear
        unit: money
        cite: "¶64, ¶66"
        value: ppa_lease_cost * ppa_share_relieved if given(ppa_lease_cost) else 0
        except:
          pro-rata:
            when: not given(ppa_lease_cost) and ppa_operating_leases_relieved > 0
            value: >-
              (operating_lease_cost if given(operating_lease_liabilities) else lease_expense)
              * ppa_operating_leases_relieved / operating_leases_counted
            reading: leases-pro-rata
            say: >-
              Of {operating_leases_counted} in operating leases, ratepayers bear {ppa_operating_leases_relieved}, so
              the same share of the lease cost stays an operating cost.

      ppa_lease_interest_relieved:
        label: Lease interest that ratepayers bear
        unit: money
        cite: "¶64, ¶66"
        value: ppa_lease_interest * ppa_share_relieved if given(ppa_lease_interest) else 0
        except:
          pro-rata:
            when: not given(ppa_lease_interest) and ppa_operating_leases_relieved > 0
            value: >-
              (operating_lease_interest if given(operating_lease_liabilities) else lease_interest)
              * ((ppa_operating_leases_relieved + previous(ppa_operating_leases_relieved))
              / (operating_leases_counted + previous(operating_leases_counted))
              if known(previous(ppa_operating_leases_relieved))
              else ppa_operating_leases_relieved / operating_leases_counted)
            reading: leases-pro-rata
            say: Their share of the lease interest is no longer counted as interest.

    effects:
      total_assets: -ppa_operating_leases_relieved if known(lease_debt) else 0
      ebitda: -ppa_lease_cost_relieved
      depreciation: ppa_lease_interest_relieved - ppa_lease_cost_relieved
      ebit: -ppa_lease_interest_relieved
      interest_expense: -ppa_lease_interest_relieved
      cash_interest: -ppa_lease_interest_relieved
      cfo: ppa_lease_interest_relieved - ppa_lease_cost_relieved
