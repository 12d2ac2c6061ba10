section: Distortions and currency hedges
about: An accounting entry or an exchange rate can move a figure without changing what the company earns or owes.

adjustments:
  accounting_distortion:
    label: Accounting distortions
    cite: ¶99
    basis: typical
    inputs:
      distorting_gains:
        label: Gains within reported EBITDA that distort it
        unit: money
        needs_reason: yes
        help: Such as a large change in a litigation provision. A loss is negative.
    effects:
      ebitda: -distorting_gains

  debt_hedges:
    label: Currency hedges of debt principal
    cite: ¶103
    inputs:
      hedged_debt_reported: {label: Hedged foreign-currency debt as reported, unit: money, min: 0}
      hedged_debt_at_locked_rate: {label: That debt at the rate the hedge locks in, unit: money, min: 0}
      debt_hedge_fair_value:
        label: Fair value of the hedge
        unit: money
        help: An asset is positive and a liability negative. Used only when the locked rate is not disclosed.
    rules:
      debt_hedge_value_not_used:
        label: The hedge's fair value is not used
        cite: ¶103
        when: given(debt_hedge_fair_value)
        note: given(hedged_debt_at_locked_rate)
        say: The debt is restated at the locked rate, so the hedge's fair value of {debt_hedge_fair_value} is not used.
    effects:
      debt:
        value: hedged_debt_at_locked_rate - hedged_debt_reported
        except:
          fair-value:
            when: given(debt_hedge_fair_value) and not given(hedged_debt_at_locked_rate)
            value: -debt_hedge_fair_value
            basis: typical
            say: The locked rate is not given, so the hedge's fair value of {debt_hedge_fair_value} is netted instead.
