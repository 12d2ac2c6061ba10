section: Power purchase agreements
about: >-
  Fixed payments for another company's power station can work like debt that the accounts do not show. Each contract is
  measured by every method that its figures allow, and the analyst's chosen method is scored.

inputs:
  cost_of_capital:
    label: Cost of capital
    unit: percent
    min: 0
    help: The utility's own. It discounts contract payments under the npv and mark_to_market methods.
    cite: Appendix E, Net Present Value

  ppas:
    label: Power purchase agreements
    item: Contract
    help: Include tolling and long-term supply contracts. Give the figures of several methods to compare them.
    cite: Appendix E
    fields:
      name: {label: Name, unit: text}
      method:
        label: Method
        names:
          annual_times_six: annual obligation × 6
          npv: net present value
          debt_look_through: debt look-through
        cite: Appendix E, Methods for estimating a liability amount
        help: >-
          Not needed for a contract that is on the balance sheet or passed through. Each figure below names the methods
          that read it.
        criteria:
          operating_cost: The contract secures supply and its cost should be allowed in rates, so it adds no debt.
          annual_times_six: The obligation matters but little is known of it, so a year's payment is multiplied.
          npv: The future payments are known, and their present value is counted as debt.
          debt_look_through: The producer borrowed on the strength of this contract, so its debt is the utility's.
          mark_to_market: The price is above the market's, and the present value of the excess is counted as debt.
          consolidation: The producer exists to serve this utility, so its debt and cash flows are brought in.
      on_balance_sheet:
        label: Already in total debt
        unit: yes/no
        default: no
        help: Say yes if the accounts, or the lease adjustment, already treat the contract as debt.
        cite: Appendix E
      pass_through:
        label: Cost is passed through to customers
        unit: yes/no
        help: Say yes if a fuel clause or the like recovers the whole cost.
        cite: Appendix E, Pass-through capability
      capacity_charge:
        label: Has a capacity charge
        unit: yes/no
        help: Say no if the utility pays only for the energy delivered.
        cite: Appendix E
      must_buy_plant:
        label: Must buy the plant at the end
        unit: yes/no
        help: Say yes only if the obligation is economically meaningful.
        cite: Appendix E, Purchase requirements
      years:
        label: Years in force
        unit: year
        series: yes
        help: The years whose ratios the contract affects. Leave out for all of them.
      annual_payment:
        label: Annual payment
        unit: money
        min: 0
        help: For annual_times_six.
        cite: Appendix E, Annual Obligation x 6
      payment_multiple:
        label: Multiple of the annual payment
        unit: times
        above: 0
        default: 6
        basis: typical
        cite: Appendix E, Annual Obligation x 6
      payments:
        label: Future payments
        unit: money
        series: yes
        min: 0
        help: For npv. One a year, from next year to the end of the contract.
        cite: Appendix E, Net Present Value
      above_market_payments:
        label: Future payments above market value
        unit: money
        series: yes
        min: 0
        help: >-
          For mark_to_market. One a year from next year. Each is the payment less the market value of the power, or 0 if
          that is negative.
        cite: Appendix E, Mark-to-Market
      producer_debt:
        label: Producer's debt
        unit: money
        min: 0
        help: For debt_look_through and consolidation.
        cite: Appendix E, Debt Look-Through
      producer_cfo:
        label: Producer's yearly CFO pre-WC
        unit: money
        help: For consolidation. With only a part of the output, it and producer_interest may be left out.
        cite: Appendix E, Consolidation
      producer_interest:
        label: Producer's yearly interest
        unit: money
        min: 0
        help: For consolidation.
        cite: Appendix E, Consolidation
      share_of_output:
        label: Utility's share of the producer's output
        unit: percent
        above: 0
        max: 100%
        default: 100%
        cite: Appendix E, Debt Look-Through and Consolidation
      excess_share:
        label: Share that is excess capacity
        unit: percent
        min: 0
        max: 100%
        help: Give this to count only the part that customers and a normal reserve do not need.
        cite: Appendix E, Excess Reserve Capacity

  ppa_debt:
    label: Debt imputed to contracts
    unit: money
    each: year
    min: 0
    help: Optional. Give the total for each averaged year only if the contracts are not listed under ppas.
    cite: Appendix E
    derive:
      when: given(ppas)
      value: sum(contract_debt * contract_share if given(years, excess_share) else contract_debt for ppa in ppas)
      cite: Appendix E

readings:
  ppa-in-ratios:
    cite: Appendix E
    reason: >-
      The source adds a contract to debt and is silent on the rest. We add the same amount to debt and to capitalization
      in every averaged year, unless the contract lists its years. Interest and cash flow change only under
      consolidation.

rules:
  ppa_debt_every_year:
    label: A total for contracts is given for every averaged year
    reading: cross-check
    when: not given(ppas) and any(years(given(ppa_debt)))
    require: all(years(given(ppa_debt)))
    about: ppa_debt
    say: The case gives ppa_debt for only some of the averaged years. Give it for each, with 0 where there was none.

  ppa_debt_is_added:
    label: Where imputed debt is added
    cite: Appendix E
    reading: ppa-in-ratios
    when: given(ppas, ppa_debt)
    note: average(ppa_debt) > 0
    say: Debt imputed to contracts is added to both debt and capitalization.

exhibits:
  - title: Contract debt by each method
    each: ppas
    facts: [times_six_debt, npv_debt, look_through_debt, mark_to_market_debt, consolidation_debt, method, contract_debt]
