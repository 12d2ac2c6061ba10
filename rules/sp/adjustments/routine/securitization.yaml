section: Securitization and factoring
about: Receivables that are sold come back in the course of business and have to be financed again.

adjustments:
  securitization:
    label: Securitized and factored assets
    cite: ¶74–79
    basis: typical
    inputs:
      receivables_sold:
        label: Assets sold or securitized and off the balance sheet at year end
        unit: money
        min: 0
        help: Give the year before too (0 if there were none), so that CFO can be corrected.
      securitization_is_sale:
        label: The deal amounts to an outright sale
        unit: yes/no
        default: no
        needs_reason: yes
        cite: ¶75
        help: The assets do not recur, and the company keeps no risk, no contingent liability and no moral recourse.
    conditions:
      financing:
        require: not securitization_is_sale
        cite: ¶75
        basis: typical
        say: The analyst treats the deal as an outright sale, so it is not financing.
    effects:
      debt: receivables_sold
      total_assets: securitization_on_debt
      cfo:
        value: previous(securitization_on_debt) - securitization_on_debt
        cite: "¶76, ¶79"
        basis: stated
        except:
          no-previous-year:
            when: not known(previous(securitization_on_debt))
            value: 0
            basis: interpretation
            reason: The change in the amount sold needs last year's figure. Without it the deal is taken as rolled over.
            say: Last year's amount sold is not given, so CFO is not corrected for any change in it.

  beneficial_interests:
    label: Cash from beneficial interests
    cite: "¶77, ¶79"
    inputs:
      beneficial_interest_receipts:
        label: Cash from retained interests in securitized assets shown under investing
        unit: money
        min: 0
    effects:
      cfo: {value: beneficial_interest_receipts, basis: typical}

rules:
  securitization_not_carried_on:
    label: Last year's securitization is not given this year
    reading: cross-check
    when: given(cfo) and known(previous(securitization_on_debt)) and not given(receivables_sold)
    warn: previous(securitization_on_debt) > 0
    say: >-
      Last year had assets sold or securitized, and the case gives no amount for this year. If the deal ended, give 0
      so that CFO is corrected.
