section: Power purchase agreements
when: given(ppas)

readings:
  ppa-year-ends:
    cite: Appendix E
    reason: The source gives no timing for contract payments. We discount each from the end of its year.

rules:
  times_six_debt:
    label: Annual obligation times its multiple
    unit: money
    each: ppas
    min: 0
    cite: Appendix E, Annual Obligation x 6
    basis: typical
    value: annual_payment * payment_multiple

  npv_debt:
    label: Present value of payments
    unit: money
    each: ppas
    min: 0
    cite: Appendix E, Net Present Value
    reading: ppa-year-ends
    value: npv(cost_of_capital, payments)

  look_through_debt:
    label: Producer's debt, looked through
    unit: money
    each: ppas
    min: 0
    cite: Appendix E, Debt Look-Through
    basis: typical
    value: producer_debt * share_of_output

  mark_to_market_debt:
    label: Present value of payments above market
    unit: money
    each: ppas
    min: 0
    cite: Appendix E, Mark-to-Market
    basis: interpretation
    reason: >-
      The source gives no timing for the payments, and does not say whether years below the market's price offset the
      rest. We discount each from the end of its year, and count a year below the market as zero.
    value: npv(cost_of_capital, above_market_payments)

  consolidation_debt:
    label: Producer's debt, consolidated
    unit: money
    each: ppas
    min: 0
    cite: Appendix E, Consolidation
    basis: typical
    when: given(producer_cfo) or (given(method) and method == "consolidation")
    value: producer_debt * share_of_output

  contract_debt:
    label: Debt equivalent of the contract
    unit: money
    each: ppas
    min: 0
    required: yes
    cite: Appendix E, Methods for estimating a liability amount
    basis: typical
    choose:
      by: method
      operating_cost:
        value: 0
        cite: Appendix E, Operating Cost
        say: The contract is treated as an operating cost, so it adds no debt.
      annual_times_six: times_six_debt
      npv: npv_debt
      debt_look_through: look_through_debt
      mark_to_market: mark_to_market_debt
      consolidation: consolidation_debt
    except:
      already-in-debt:
        when: on_balance_sheet
        value: 0
        cite: Appendix E
        basis: typical
        say: The contract is already in total debt. It stays there and is not counted a second time.
      passed-through:
        when: given(pass_through) and pass_through and not on_balance_sheet
        value: 0
        cite: Appendix E, Pass-through capability
        say: Customers bear the contract's cost, so it is an operating cost and adds no debt, whatever the method.

  contract_share:
    label: Share of the contract counted in the year
    unit: percent
    each: [ppas, year]
    when: given(years, excess_share)
    min: 0
    max: 100%
    cite: Appendix E, Excess Reserve Capacity
    basis: typical
    value: excess_share if given(excess_share) else 100%
    except:
      not-in-force:
        when: given(years) and year not in years
        value: 0%
        cite: Appendix E
        reading: ppa-in-ratios
        say: The contract is not in force in {year}, so it is left out of that year.

  consolidated_share:
    label: Share of the producer's cash flows consolidated
    unit: percent
    each: [ppas, year]
    when: given(producer_cfo, producer_interest)
    min: 0
    max: 100%
    cite: Appendix E, Consolidation
    value: 0%
    except:
      consolidated:
        ordinary: yes
        when: >-
          given(method) and method == "consolidation" and not on_balance_sheet
          and not (given(pass_through) and pass_through)
        value: share_of_output * contract_share if given(years, excess_share) else share_of_output
        basis: typical
        say: The producer is consolidated, so its cash flow and interest for {year} come in with its debt.
        except:
          in-part:
            ordinary: yes
            when: share_of_output < 100%
            value: share_of_output * contract_share if given(years, excess_share) else share_of_output
            basis: interpretation
            reason: >-
              For a part of the output the source speaks only of a share of the debt. Where the case gives the
              producer's cash flow and interest, we bring in the same share of those.
            say: >-
              The utility takes {share_of_output} of the output, so that share of the producer's cash flow and interest
              for {year} comes in with its debt.

  ppa_cfo:
    label: CFO pre-WC of consolidated producers
    unit: money
    each: year
    cite: Appendix E, Consolidation
    value: sum(producer_cfo * consolidated_share if given(producer_cfo) else 0 for ppa in ppas)

  ppa_interest:
    label: Interest of consolidated producers
    unit: money
    each: year
    min: 0
    cite: Appendix E, Consolidation
    value: sum(producer_interest * consolidated_share if given(producer_interest) else 0 for ppa in ppas)

  consolidation_has_cash_flows:
    label: A consolidated producer's cash flows are given
    each: ppas
    cite: Appendix E, Consolidation
    when: >-
      given(method) and method == "consolidation" and not on_balance_sheet and not (given(pass_through) and
      pass_through)
    require: >-
      (given(producer_cfo) and given(producer_interest))
      or (share_of_output < 100% and not given(producer_cfo, producer_interest))
    about: method
    say: >-
      Consolidation brings in the producer's cash flows as well as its debt. Give both producer_cfo and
      producer_interest, or use the method debt_look_through to add the debt alone.

  payments_not_discounted:
    label: Future payments are given without a discount rate
    each: ppas
    reading: cross-check
    when: given(payments, above_market_payments) and not given(cost_of_capital)
    warn: yes
    say: The contract's future payments cannot be compared with the other methods until the cost of capital is given.

  share_not_applied:
    label: A share of output is given that the method does not use
    each: ppas
    reading: cross-check
    when: given(share_of_output) and not given(producer_debt)
    warn: share_of_output < 100%
    say: >-
      The share of {share_of_output} applies only to the producer's own figures. Payments are taken as the utility's
      own, and are not scaled by it.

  cost_not_recovered:
    label: A contract without pass-through is treated as an operating cost
    each: ppas
    cite: Appendix E, Pass-through capability
    basis: typical
    when: given(pass_through) and given(method)
    warn: method == "operating_cost" and not pass_through and not on_balance_sheet
    say: >-
      The contract is treated as an operating cost although its cost is not passed through. Check that the regulator can
      be expected to allow it in rates.

  purchase_not_counted:
    label: An obligation to buy the plant adds no debt
    each: ppas
    cite: Appendix E, Purchase requirements
    basis: typical
    when: given(must_buy_plant)
    warn: must_buy_plant and not on_balance_sheet and contract_debt == 0
    say: The utility must buy the plant, which the source would most likely count as debt, yet no debt is imputed.

  debt_without_capacity_charge:
    label: Debt is imputed to a contract with no capacity charge
    each: ppas
    reading: cross-check
    when: given(capacity_charge)
    warn: not capacity_charge and contract_debt > 0
    say: >-
      The contract adds {contract_debt} of debt but has no capacity charge, which is the payment that the source likens
      to debt service. Check that it should not be an operating cost.

  contract_outside_years:
    label: A contract is not in force in the scored year
    each: ppas
    reading: cross-check
    when: given(years)
    warn: year not in years
    say: >-
      The contract's years do not include {year}. Check that every year in force is listed, not only the first and last.
