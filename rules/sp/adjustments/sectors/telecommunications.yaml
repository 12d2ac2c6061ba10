section: Telecommunications and cable
about: Operators account for new customers and for towers in different ways, though the economics are the same.

adjustments:
  subscriber_acquisition:
    label: Capitalized subscriber acquisition costs
    cite: ¶203–206
    inputs:
      subscriber_costs_capitalized: {label: Subscriber acquisition costs capitalized, unit: money, min: 0}
      subscriber_costs_in_capex: {label: Those costs are reported as capital expenditures, unit: yes/no}
      subscriber_costs_amortized: {label: Amortization of subscriber acquisition costs, unit: money, min: 0}
    rules:
      subscriber_amortization:
        label: Subscriber amortization reversed
        unit: money
        cite: ¶206
        value: subscriber_costs_amortized
        except:
          not-disclosed:
            when: not given(subscriber_costs_amortized)
            value: subscriber_costs_capitalized
            cite: ¶204
            say: The amortization is not disclosed, so the {subscriber_costs_capitalized} capitalized stands for it.
      subscriber_cash_moved:
        label: Subscriber costs moved into operating cash flow
        unit: money
        cite: "¶204, ¶206"
        value: subscriber_costs_capitalized
        except:
          already-operating:
            when: not subscriber_costs_in_capex
            value: 0
            basis: interpretation
            reason: Costs that are not in capital expenditures are taken to be in CFO, where they must not count twice.
            say: The subscriber costs are not in capital expenditures, so no cash flow is moved.
    effects:
      ebitda: -subscriber_costs_capitalized
      depreciation: -subscriber_amortization
      ebit: subscriber_amortization - subscriber_costs_capitalized
      cfo: -subscriber_cash_moved
      capex: -subscriber_cash_moved

  tower_agreement:
    label: Tower master service agreement
    cite: "¶207–210, Table 1"
    inputs:
      tower_agreement_payment: {label: Annual payment under the tower agreement, unit: money, min: 0}
      tower_agreement_years: {label: Years left on the tower agreement, unit: count, min: 1, max: 100}
    rules:
      tower_debt:
        label: Present value of the tower payments
        unit: money
        cite: "¶210, Table 1"
        value: npv(discount_rate, repeat(tower_agreement_payment, tower_agreement_years))
        except:
          thirty-year-limit:
            when: tower_agreement_years > 30
            value: npv(discount_rate, repeat(tower_agreement_payment, 30))
            cite: "¶53, ¶207"
            basis: interpretation
            reason: The agreement is adjusted as an operating lease is, and a lease's schedule stops at 30 years.
            say: The agreement runs for {tower_agreement_years} years, of which the first 30 are counted.
      tower_interest:
        label: Interest on the tower agreement
        unit: money
        cite: "¶53, ¶207"
        value: discount_rate * mean(tower_debt, previous(tower_debt))
        except:
          no-previous-year:
            when: not known(previous(tower_debt))
            value: discount_rate * tower_debt
            reading: no-previous-year
            say: Last year's agreement cannot be valued from the case, so interest is charged on {tower_debt} alone.
    effects:
      debt: tower_debt
      total_assets: tower_agreement_on_debt
      ebitda: tower_agreement_payment
      depreciation: tower_agreement_payment - tower_interest
      ebit: tower_interest
      interest_expense: tower_interest
      cash_interest: tower_interest
      cfo: tower_agreement_payment - tower_interest

  sale_and_leaseback:
    label: Sale and leaseback
    cite: ¶221
    inputs:
      leaseback_sale_amount: {label: Proceeds of the sale and leaseback, unit: money, min: 0}
      leaseback_debt_counted:
        label: Debt already counted for the leaseback
        unit: money
        min: 0
        help: The lease liability or present value that is in debt through another line.
    effects:
      debt: {value: "max(leaseback_sale_amount - leaseback_debt_counted, 0)", basis: typical}
