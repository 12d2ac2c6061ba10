section: Leases with short terms
about: A company that keeps renewing short leases owes more in substance than the remaining terms show.

readings:
  shortfall-carried:
    reason: >-
      The source carries the increase into the other lease measures without saying how. The rent is unchanged, so
      interest on the increase, at the rate used for the leases, takes the place of depreciation.

adjustments:
  short_leases:
    label: Leases with artificially short terms
    cite: ¶49–50
    basis: typical
    inputs:
      lease_commitments_next_year:
        label: Lease commitments for the next 12 months
        unit: money
        min: 0
        help: Before sublease income. Giving it applies the three-times test to the leases of the same year.
      lease_multiple:
        label: Least multiple of next year's lease commitments
        unit: times
        above: 0
        default: 3
        cite: ¶49–50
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
        reading: cross-check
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
        except:
          overridden:
            only_with: [ifrs_leases_on_debt, us_gaap_leases_on_debt, finance_leases_on_debt, operating_leases_on_debt]
            when: >-
              overridden(ifrs_leases_on_debt) or overridden(us_gaap_leases_on_debt)
              or overridden(finance_leases_on_debt) or overridden(operating_leases_on_debt)
            value: >-
              (ifrs_leases_on_debt + (lease_liabilities if leases_in_debt else 0) if given(lease_liabilities) else 0)
              + (us_gaap_leases_on_debt if known(us_gaap_leases_on_debt) else 0)
              + (finance_leases_on_debt + (finance_lease_liabilities if finance_leases_in_debt else 0)
              if given(finance_lease_liabilities) else 0)
              + (operating_leases_on_debt if known(operating_leases_on_debt) else 0)
            say: The leases are tested at {leases_counted}, the amount that the analyst counts as debt.

      lease_commitments_tested:
        label: Next year's lease commitments, after any sublease income
        unit: money
        cite: "¶47, ¶49"
        value: lease_commitments_next_year
        except:
          sublet:
            only_with: [sublease_next_year]
            when: known(sublease_next_year) and sublease_next_year > 0
            value: max(lease_commitments_next_year - sublease_next_year, 0)
            basis: interpretation
            reason: The source does not combine the two. What is netted from the lease debt is netted from its test too.
            say: Sublease income of {sublease_next_year} is netted from next year's commitments.

      lease_shortfall:
        label: Shortfall of the lease obligations
        unit: money
        cite: ¶49
        basis: typical
        min: 0
        value: max(lease_multiple * lease_commitments_tested - leases_counted, 0)
        say: >-
          Lease obligations of {leases_counted} are tested against {lease_multiple} next year's commitments of
          {lease_commitments_tested}.
        except:
          ratepayers:
            only_with: [power_contracts_in_leases_on_debt]
            when: known(power_contracts_in_leases_on_debt) and power_contracts_in_leases_on_debt < 0
            value: >-
              max(lease_multiple * lease_commitments_tested - leases_counted, 0)
              * (1 + power_contracts_in_leases_on_debt / leases_counted)
            cite: "¶49, ¶188"
            basis: interpretation
            reason: >-
              The source does not combine the two adjustments. Ratepayers are taken to bear the same share of the
              increase as of the leases.
            say: >-
              Lease obligations of {leases_counted} are tested against {lease_multiple} next year's commitments of
              {lease_commitments_tested}, and the share that ratepayers bear is left out of any increase.

      lease_shortfall_interest:
        label: Interest on the lease shortfall
        unit: money
        cite: ¶49
        reading: shortfall-carried
        value: short_leases_on_debt * (operating_lease_rate if given(operating_lease_rate) else discount_rate)

    conditions:
      still-needed:
        require: not short_leases_genuine
        cite: ¶50
        basis: typical
        say: The leased assets will not be needed after the leases end, so the obligations are not raised.

    effects:
      debt: lease_shortfall
      total_assets: short_leases_on_debt
      depreciation: {value: -lease_shortfall_interest, reading: shortfall-carried}
      ebit: {value: lease_shortfall_interest, reading: shortfall-carried}
      interest_expense: {value: lease_shortfall_interest, reading: shortfall-carried}
      cash_interest: {value: lease_shortfall_interest, reading: shortfall-carried}
      cfo: {value: -lease_shortfall_interest, reading: shortfall-carried}

rules:
  leases_look_short:
    only_with: [lease_next_payment]
    label: The leases look short
    cite: ¶49
    when: given(lease_payments) and not given(lease_commitments_next_year, short_leases_genuine)
    basis: typical
    warn: lease_debt < 3 * lease_next_payment
    say: >-
      The leases are worth {lease_debt}, less than three times next year's payment. If the assets will be needed for
      longer, giving the lease commitments for the next 12 months would raise the debt.

  leases_not_tested:
    label: The three-times test was not made
    cite: ¶49
    when: given(lease_liabilities, operating_lease_liabilities)
    note: not given(lease_commitments_next_year)
    say: The lease liabilities were not tested against three times next year's commitments, which are not given.
