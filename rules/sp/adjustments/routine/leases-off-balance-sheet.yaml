section: Leases off the balance sheet
about: Rent that cannot be cancelled is a fixed claim on cash, so its present value counts as debt.

readings:
  sublease-netted:
    reason: >-
      The source nets sublease income from the future payments and does not mention the expense. The expense is
      estimated from those payments, so it is netted too.

adjustments:
  operating_leases:
    label: Operating leases off the balance sheet
    cite: "¶46–48, ¶52–53"
    inputs:
      lease_payments:
        label: Minimum lease payments in each of the next five years
        unit: money
        series: yes
        length: 5
        min: 0
        help: Five amounts, with 0 for a year that has none. Give the year before too, for the averages.
      lease_payments_thereafter: {label: Minimum lease payments after year five, unit: money, min: 0, help: 0 if none.}
      lease_rent:
        label: Reported operating lease expense
        unit: money
        min: 0
        help: Before sublease income. Used only when last year's lease payments are not given.
      sublease_income:
        label: Sublease income in each coming year
        unit: money
        series: yes
        min: 0
        cite: ¶47
        help: Only with lease_payments. Lease liabilities on the balance sheet are taken as reported.
      sublease_terms_match: {label: The sublease terms match those of the lease, unit: yes/no, cite: ¶47}
      subtenant_investment_grade: {label: The subtenant is rated BBB- or higher, unit: yes/no, cite: "¶4, ¶47"}

    rules:
      lease_tail_can_be_spread:
        label: Lease payments after year five can be spread
        reading: cross-check
        require: lease_payments_thereafter == 0 or last(lease_payments) > 0
        about: lease_payments
        say: >-
          Payments after year five are spread at the year-five amount, which is zero. Correct lease_payments, or enter
          the leases under manual_adjustments.

      lease_tail_years:
        label: Years of lease payments after year five
        unit: count
        cite: ¶53
        min: 0
        max: 25
        value: round(lease_payments_thereafter / last(lease_payments))
        except:
          nothing-thereafter:
            ordinary: yes
            when: lease_payments_thereafter == 0 or last(lease_payments) == 0
            value: 0
            say: No lease payments run past year five.
          thirty-year-limit:
            when: last(lease_payments) > 0 and round(lease_payments_thereafter / last(lease_payments)) > 25
            value: 25
            say: The later payments of {lease_payments_thereafter} would run past year 30, where the schedule stops.

      lease_present_value:
        label: Present value of the lease payments
        unit: money
        cite: "¶46, ¶53"
        reading: year-end-discounting
        value: npv(discount_rate, join(lease_payments, repeat(last(lease_payments), lease_tail_years)))

      sublease_credit:
        label: Present value of the sublease income netted
        unit: money
        cite: ¶47
        when: given(sublease_income, sublease_terms_match, subtenant_investment_grade)
        value: npv(discount_rate, sublease_income)
        except:
          above-the-lease:
            when: >-
              given(sublease_income) and sublease_terms_match and subtenant_investment_grade
              and npv(discount_rate, sublease_income) > lease_present_value
            value: lease_present_value
            basis: interpretation
            reason: The source is silent on a sublease that is worth more than the lease. It does not reduce debt.
            say: The sublease is worth more than the lease, so only the lease's {lease_present_value} is netted.
          not-netted:
            when: not (sublease_terms_match and subtenant_investment_grade)
            value: 0
            say: Sublease income is netted only on matching terms from an investment-grade subtenant, so none is here.

      sublease_next_year:
        label: Sublease income netted from the coming year's payment
        unit: money
        cite: "¶47, ¶52"
        when: given(sublease_income, sublease_terms_match, subtenant_investment_grade)
        reading: sublease-netted
        min: 0
        value: min(first(sublease_income), first(lease_payments))
        except:
          not-netted:
            when: sublease_credit == 0
            value: 0
            cite: ¶47
            say: The lease expense is not reduced for sublease income either.
          stated-credit:
            when: not computed(sublease_credit) and sublease_credit != 0
            value: first(lease_payments) * min(sublease_credit / lease_present_value, 1)
            reading: sublease-netted
            say: The analyst nets {sublease_credit} from the lease debt, and the payment falls in the same proportion.

      lease_next_payment:
        label: Coming year's lease payment, after any sublease income
        unit: money
        cite: "¶47, ¶52"
        value: first(lease_payments) - sublease_next_year if known(sublease_next_year) else first(lease_payments)

      lease_debt:
        label: Debt for the operating leases
        unit: money
        cite: "¶47, ¶53"
        value: >-
          lease_present_value - sublease_credit
          if given(sublease_income, sublease_terms_match, subtenant_investment_grade) else lease_present_value

      lease_expense:
        label: Annual lease expense
        unit: money
        cite: ¶52
        value: mean(lease_next_payment, previous(lease_next_payment))
        except:
          no-previous-year:
            when: not known(previous(lease_payments)) and not given(lease_rent)
            value: lease_next_payment
            reading: no-previous-year
            say: Last year's lease payments are not given, so the coming year's payment stands for the expense.
          reported-rent:
            when: not known(previous(lease_payments)) and given(lease_rent)
            value: lease_rent
            basis: interpretation
            reason: The source asks for the reported expense too, without saying when it replaces the estimate.
            say: Last year's lease payments are not given, so the reported expense of {lease_rent} is used.
            except:
              sublet:
                when: known(sublease_next_year) and sublease_next_year > 0
                value: lease_rent * lease_next_payment / first(lease_payments)
                reading: sublease-netted
                say: >-
                  Last year's lease payments are not given, so the reported expense of {lease_rent} is used, less the
                  share that is sublet.

      lease_rent_not_used:
        label: The reported lease expense is not used
        cite: ¶52
        when: given(lease_rent) and (known(previous(lease_payments)) or not computed(lease_expense))
        note: lease_rent != lease_expense
        say: The lease schedules put the expense at {lease_expense}, which replaces the reported {lease_rent}.

      lease_interest:
        label: Interest on the operating leases
        unit: money
        cite: ¶53
        value: discount_rate * mean(lease_debt, previous(lease_debt))
        except:
          no-previous-year:
            when: not known(previous(lease_debt))
            value: discount_rate * lease_debt
            reading: no-previous-year
            say: Last year's lease debt cannot be worked out, so interest is charged on {lease_debt} alone.

    effects:
      debt: lease_debt
      total_assets: operating_leases_on_debt
      ebitda: lease_expense
      depreciation: lease_expense - lease_interest
      ebit: lease_interest
      interest_expense: lease_interest
      cash_interest: lease_interest
      cfo: lease_expense - lease_interest

rules:
  lease_debt_overridden_alone:
    only_with: [lease_debt, lease_present_value, lease_expense]
    label: The lease debt is overridden, but not the lease expense
    reading: cross-check
    each: year
    when: >-
      (overridden(lease_debt) or overridden(lease_present_value) or overridden(operating_leases_on_debt))
      and computed(lease_expense) and computed(operating_leases_on_ebitda)
    warn: lease_expense > 0
    say: >-
      The debt for the operating leases is overridden, but their whole expense of {lease_expense} is still added back
      to EBITDA. If fewer leases count as debt, override the expense too.

  sublease_not_given_last_year:
    only_with: [lease_next_payment, sublease_credit]
    label: Last year's leases are not reduced for a sublease
    reading: cross-check
    each: year
    when: known(sublease_credit) and known(previous(lease_payments)) and not known(previous(sublease_credit))
    warn: sublease_credit > 0
    say: >-
      Sublease income is netted from this year's lease payments, but none is given for last year's. The expense and the
      interest are averages of both years, so they are too high if the sublease already ran then.
