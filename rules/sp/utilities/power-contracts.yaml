section: Purchased power contracts
about: A fixed charge for another's generating capacity stands in for the debt that would have built the plant.

inputs:
  ppas:
    label: Power purchase agreements
    item: Contract
    cite: ¶57–66
    help: As they stand at the end of the year to score. A transmission contract that replaces generation counts too.
    fields:
      name: {label: Name, unit: text}
      capacity_payments:
        label: Capacity payments in each coming year
        unit: money
        series: yes
        min: 0
        cite: ¶58
        help: Five years with an amount thereafter, or the whole schedule. For a future contract, from its first year.
      capacity_payments_thereafter: {label: Capacity payments after year five, unit: money, min: 0, cite: ¶58}
      capacity_payment_this_year: {label: Capacity payment in the year to score, unit: money, min: 0, cite: ¶66}
      implied_capacity_price:
        label: Capacity price implied by an all-in energy price
        unit: number
        suffix: per kW-year
        min: 0
        judgement: yes
        cite: ¶66
        help: In whole currency units. Allow for a low capacity factor, as with wind.
      contract_kw: {label: Capacity under contract, unit: number, suffix: kW, above: 0, cite: ¶66}
      contract_years:
        label: Years of deliveries left
        unit: count
        min: 1
        max: 100
        cite: ¶66
        help: Only with implied_capacity_price.
      first_delivery_year: {label: First year of deliveries under a future contract, unit: year, cite: ¶59}
      extends_existing: {label: The future contract extends an existing one, unit: yes/no, cite: ¶59}
      gap_filler: {label: A short contract that only bridges to new capacity, unit: yes/no, cite: ¶61}
      evergreen: {label: Extend the contract to the common length, unit: yes/no, judgement: yes, cite: ¶63}
      recovery:
        label: Cost recovery
        names: {true_up: true-up}
        cite: ¶60–62
        criteria:
          conduit: The utility only passes another's power on, and ratepayers bear the whole cost. Risk factor 0%.
          legislative: A special mechanism in statute secures recovery. Risk factor usually from 0% to 15%.
          adjustment_mechanism: A separate clause recovers all prudent contract costs. Risk factor 25%.
          true_up: Costs are trued up more often than base rates but with no full clause. Risk factor from 25% to 50%.
          base_rates: The fixed costs come back through base rates. Risk factor 50%.
          surplus_generation: No explicit recovery, but it owns more capacity than it needs. Usually 50% or less.
          mitigated: No explicit recovery, but power resells easily or is subsidized. Risk factor below 100%.
          none: Nothing in regulation or statute supports recovery. Risk factor usually 100%.
      risk_factor:
        label: Risk factor chosen by the analyst
        unit: percent
        min: 0
        max: 100%
        judgement: yes
        cite: ¶61–62
        help: Needed where the way of recovery gives a range, or is not given.

  evergreen_years: {label: Common contract length, unit: count, min: 1, max: 30, default: 12, basis: typical, cite: ¶63}
  peaker_cost: {label: Cost of building peaking capacity, unit: number, suffix: per kW, above: 0, cite: ¶63}
  peaker_cost_of_capital: {label: Cost of capital for peaking capacity, unit: percent, min: 0, cite: ¶63}
  peaker_recovery_years: {label: Recovery period of peaking capacity, unit: count, min: 1, max: 100, cite: ¶63}
  peaker_price:
    label: Yearly cost of new peaking capacity
    unit: number
    suffix: per kW-year
    above: 0
    cite: ¶63
    derive:
      when: given(peaker_cost, peaker_cost_of_capital, peaker_recovery_years)
      value: peaker_cost / npv(peaker_cost_of_capital, repeat(1, peaker_recovery_years))
      cite: ¶63

rules:
  contract_is_priced_one_way:
    label: The contract's payments are given in one way
    reading: cross-check
    each: ppas
    when: given(implied_capacity_price)
    require: >-
      (not given(capacity_payments) or sum(capacity_payments) == 0)
      and (not given(capacity_payments_thereafter) or capacity_payments_thereafter == 0)
    about: implied_capacity_price
    say: A contract has both capacity payments and an implied_capacity_price. Keep one of them.

  contract_tail_can_be_spread:
    label: Capacity payments after year five can be spread
    reading: cross-check
    each: ppas
    when: given(capacity_payments_thereafter) and capacity_payments_thereafter > 0
    required: yes
    require: len(capacity_payments) == 5 and capacity_payments_thereafter <= 95 * mean(capacity_payments)
    about: capacity_payments_thereafter
    say: >-
      An amount thereafter is spread at the average of five yearly payments, and must run out by year 100. Give five
      capacity_payments, or list every year and remove capacity_payments_thereafter.

  contract_tail_years:
    label: Years of capacity payments after year five
    unit: number
    cite: ¶58
    each: ppas
    when: given(capacity_payments_thereafter)
    min: 0
    max: 95
    value: capacity_payments_thereafter / mean(capacity_payments)
    except:
      nothing-thereafter:
        ordinary: yes
        when: capacity_payments_thereafter == 0
        value: 0
        say: No capacity payments run past those listed.

  contract_payments:
    label: Capacity payments under the contract
    unit: money
    series: yes
    cite: ¶58
    each: ppas
    value: capacity_payments
    except:
      thereafter:
        ordinary: yes
        when: given(capacity_payments_thereafter) and not given(implied_capacity_price) and contract_tail_years > 0
        value: join(capacity_payments, repeat(mean(capacity_payments), floor(contract_tail_years)))
        say: The {capacity_payments_thereafter} due after year five runs for {contract_tail_years} years at the average.
        except:
          part-year:
            ordinary: yes
            when: contract_tail_years != floor(contract_tail_years)
            value: >-
              join(capacity_payments, repeat(mean(capacity_payments), floor(contract_tail_years)),
              [mean(capacity_payments) * (contract_tail_years - floor(contract_tail_years))])
            basis: interpretation
            reason: The source does not round the years, so what is left is paid in a last year and the total is kept.
            say: >-
              The {capacity_payments_thereafter} due after year five runs for {contract_tail_years} years at the
              average, the last of them in part.
      implied:
        when: >-
          given(implied_capacity_price)
          or (given(contract_kw, contract_years) and not given(capacity_payments, capacity_payments_thereafter))
        value: repeat(implied_capacity_price * contract_kw / unit_size, contract_years)
        cite: ¶66
        say: The energy price implies a capacity price of {currency} {implied_capacity_price} on {contract_kw}.
      energy-only:
        when: >-
          not given(capacity_payments, capacity_payments_thereafter, implied_capacity_price,
          contract_kw, contract_years) and not (given(capacity_payment_this_year) and capacity_payment_this_year > 0)
        value: "[0]"
        cite: "¶58, ¶66"
        say: The contract states no capacity payment and no capacity price is implied.

  contract_has_no_capacity_charge:
    label: A contract has no capacity charge
    cite: ¶66
    each: ppas
    warn: sum(contract_payments) == 0 and (not given(capacity_payment_this_year) or capacity_payment_this_year == 0)
    say: >-
      With no capacity payments, no debt is imputed to this contract. S&P may still find a capacity price inside an
      all-in energy price (¶66). To test that, give the implied capacity price, the capacity under contract and the
      years of deliveries left.

  contract_years_not_used:
    label: A contract's length differs from its payments
    reading: cross-check
    each: ppas
    when: given(contract_years) and given(capacity_payments) and not given(implied_capacity_price)
    warn: sum(contract_payments) > 0 and contract_years != len(contract_payments)
    say: >-
      The contract has {contract_years} years left, but its capacity payments cover a different number, and only they
      are valued. List every year, or give five and the amount thereafter.

  contract_term:
    label: Years until the contract's payments end
    unit: count
    cite: ¶63
    each: ppas
    when: given(evergreen) and evergreen
    sealed: yes
    value: >-
      len(contract_payments) if last(contract_payments) > 0
      else len(where_positive(contract_payments, contract_payments))

  contract_can_be_evergreened:
    label: The contract to evergreen has payments with a clear end
    reading: cross-check
    each: ppas
    when: given(evergreen) and evergreen
    require: contract_term > 0 and sum(take(contract_payments, contract_term)) == sum(contract_payments)
    about: evergreen
    say: Evergreening starts when the payments end. List capacity_payments only up to the last year that has one.

  contract_schedule:
    label: Capacity payments valued
    unit: money
    series: yes
    cite: ¶58
    each: ppas
    value: contract_payments
    except:
      evergreened:
        when: given(evergreen) and evergreen
        value: >-
          join(take(contract_payments, contract_term),
          repeat(peaker_price * contract_kw / unit_size, max(evergreen_years - contract_term, 0)))
        cite: ¶63
        basis: typical
        say: The contract is carried to at least {evergreen_years} years at {currency} {peaker_price} on {contract_kw}.
