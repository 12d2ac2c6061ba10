section: Airlines, shipping and trucking
about: A fixed commitment to pay a partner for its ships or aircraft replaces owning or leasing them.

readings:
  charters-as-leases:
    reason: The source capitalizes these payments without saying how, so they are treated as operating leases are.

adjustments:
  transport_commitments:
    label: Charters and capacity purchases
    cite: ¶227
    reading: charters-as-leases
    inputs:
      charter_payments:
        label: Committed charter or capacity payments in each coming year
        unit: money
        series: yes
        min: 0
        help: Leave out what the lease figures already hold.
      charter_expense: {label: Charter or capacity expense of the year, unit: money, min: 0}
      charter_ownership_share:
        label: Share of the payments that stands for owning the equipment
        unit: percent
        min: 0
        max: 100%
        judgement: yes
        help: 100% where the payments are largely fixed and mostly for ownership, as in a time charter.
    rules:
      charter_debt:
        label: Present value of the ownership payments
        unit: money
        cite: "¶53, ¶227"
        reading: charters-as-leases
        value: charter_ownership_share * npv(discount_rate, take(charter_payments, min(len(charter_payments), 30)))
      charter_interest:
        label: Interest on the charters
        unit: money
        cite: "¶53, ¶227"
        reading: charters-as-leases
        value: discount_rate * mean(charter_debt, previous(charter_debt))
        except:
          same-share:
            when: not known(previous(charter_debt)) and given(previous(charter_payments))
            value: >-
              discount_rate * mean(charter_debt, charter_ownership_share
              * npv(discount_rate, take(previous(charter_payments), min(len(previous(charter_payments)), 30))))
            reading: charters-as-leases
            say: Last year's commitments are valued at this year's ownership share of {charter_ownership_share}.
          no-previous-year:
            when: not known(previous(charter_debt)) and not given(previous(charter_payments))
            value: discount_rate * charter_debt
            reading: no-previous-year
            say: Last year's commitments are not given, so interest is charged on {charter_debt} alone.
    effects:
      debt: charter_debt
      total_assets: transport_commitments_on_debt
      ebitda: charter_ownership_share * charter_expense
      depreciation: charter_ownership_share * charter_expense - charter_interest
      ebit: charter_interest
      interest_expense: charter_interest
      cash_interest: charter_interest
      cfo: charter_ownership_share * charter_expense - charter_interest
