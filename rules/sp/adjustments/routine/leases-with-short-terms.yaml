section: Leases with short terms
about: A company that keeps renewing short leases owes more in substance than the remaining terms show.

adjustments:
  short_leases:
    label: Leases with artificially short terms
    cite: ¶49–50
    inputs:
      lease_commitments_next_year:
        label: Lease commitments for the next 12 months
        unit: money
        min: 0
        help: Giving it applies the three-times test to the leases of the same year.
      lease_multiple:
        label: Least multiple of next year's lease commitments
        unit: times
        min: 3
        default: 3
        basis: typical
        needs_reason: yes
      short_leases_genuine:
        label: The leased assets will not be needed once the leases end
        unit: yes/no
        default: no
        needs_reason: yes
        cite: ¶50

    rules:
      short_leases_have_leases:
        label: The three-times test has leases to test
        cite: ¶49
        require: given(lease_liabilities, operating_lease_liabilities, finance_lease_liabilities) or known(lease_debt)
        about: lease_commitments_next_year
        say: >-
          The three-times test has no leases to test. Give lease_liabilities, operating_lease_liabilities,
          finance_lease_liabilities or lease_payments for the same year.

      leases_counted:
        label: Lease obligations counted so far
        unit: money
        cite: ¶49
        value: >-
          (lease_liabilities if given(lease_liabilities) else 0)
          + (operating_lease_liabilities if given(operating_lease_liabilities) else 0)
          + (finance_lease_liabilities if given(finance_lease_liabilities) else 0)
          + (lease_debt if known(lease_debt) else 0)

      lease_shortfall:
        label: Shortfall of the lease obligations
        unit: money
        cite: ¶49
        basis: typical
        min: 0
        value: max(lease_multiple * lease_commitments_next_year - leases_counted, 0)
        say: >-
          Lease obligations of {leases_counted} are tested against {lease_multiple} next year's commitments of
          {lease_commitments_next_year}.

      lease_shortfall_interest:
        label: Interest on the lease shortfall
        unit: money
        cite: ¶49
        basis: interpretation
        reason: >-
          The source carries the increase into the other lease measures without saying how. The rent is unchanged, so
          interest on the increase, at the rate used for the leases, takes the place of depreciation.
        value: lease_shortfall * (operating_lease_rate if given(operating_lease_rate) else discount_rate)

    conditions:
      still-needed:
        require: not short_leases_genuine
        cite: ¶50
        say: The leased assets will not be needed after the leases end, so the obligations are not raised.

    effects:
      debt: lease_shortfall
      total_assets: lease_shortfall
      depreciation: -lease_shortfall_interest
      ebit: lease_shortfall_interest
      interest_expense: lease_shortfall_interest
      cash_interest: lease_shortfall_interest
      cfo: -lease_shortfall_interest

rules:
  leases_look_short:
    label: The leases look short
    cite: ¶49
    when: given(lease_payments) and not given(lease_commitments_next_year)
    warn: lease_present_value < 3 * first(lease_payments)
    say: >-
      The leases are worth {lease_present_value}, less than three times next year's payment. If the assets will be
      needed for longer, give next year's commitments (lease_commitments_next_year) to raise the debt.

  leases_not_tested:
    label: The three-times test was not made
    cite: ¶49
    when: given(lease_liabilities, operating_lease_liabilities)
    note: not given(lease_commitments_next_year)
    say: The lease liabilities were not tested against three times next year's commitments, which are not given.
