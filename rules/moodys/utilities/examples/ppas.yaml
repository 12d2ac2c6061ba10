base:
  facts:
    {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
     recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa}
  years:
    2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}

examples:
  - say: >-
      An energy-only solar contract treated as an operating cost adds nothing, as Kentucky's utilities argued in 2020.
    with: {facts: {ppas: [{name: Solar, method: operating_cost, capacity_charge: no, pass_through: yes}]}}
    expect: {ppa_debt: 0, cfo_to_debt: 23%, score: 6.75}
    silent: [ppa_debt_is_added, debt_without_capacity_charge, cost_not_recovered]

  - say: Six times 100 is added to debt and capitalization, giving 690 / 3600 and 3600 / 8100. Cover is unchanged.
    with: {facts: {ppas: [{method: annual_times_six, annual_payment: 100}]}}
    expect:
      {ppa_debt: 600, cfo_to_debt: about 0.1917, debt_to_capitalization: about 0.4444, cfo_interest_coverage: 6.75x,
       score: 7.2}
    fires: [ppa_debt_is_added]
    silent: [supplied_ratio_not_adjusted]

  - say: The multiple is six only in most cases.
    with: {facts: {ppas: [{method: annual_times_six, annual_payment: 100, payment_multiple: 4}]}}
    expect: {ppa_debt: 400}

  - say: At 10%, payments of 110 and 121 are worth 100 each.
    with: {facts: {cost_of_capital: 10%, ppas: [{method: npv, payments: [110, 121]}]}}
    expect: {ppa_debt: 200}

  - say: Looking through takes all of the producer's debt unless a share is given.
    with:
      facts:
        ppas:
          - {method: debt_look_through, producer_debt: 500}
          - {method: debt_look_through, producer_debt: 500, share_of_output: 40%}
    expect: {ppa_debt: 700, cfo_interest_coverage: 6.75x}

  - say: Marking to market discounts only the excess, 22 / 1.1 + 12.1 / 1.21.
    with: {facts: {cost_of_capital: 10%, ppas: [{method: mark_to_market, above_market_payments: [22, 12.1]}]}}
    expect: {ppa_debt: 30}

  - say: Consolidating half a producer gives (690 + 60) / (3000 + 750) and (750 + 150) / (120 + 30).
    with:
      facts:
        ppas:
          - {method: consolidation, producer_debt: 1500, producer_cfo: 120, producer_interest: 60, share_of_output: 50%}
    expect: {ppa_debt: 750, cfo_to_debt: 20%, cfo_interest_coverage: 6x}
    fires: [consolidated_share/consolidated/in-part]

  - say: Consolidating a whole producer gives (690 + 110) / (3000 + 1000) and (800 + 160) / (120 + 40).
    with: {facts: {ppas: [{method: consolidation, producer_debt: 1000, producer_cfo: 110, producer_interest: 40}]}}
    expect: {cfo_to_debt: 20%, cfo_interest_coverage: 6x}
    silent: [consolidated_share/in-part]

  - say: For a part of the output the source asks only for a share of the debt, giving 690 / 3450.
    with: {facts: {ppas: [{method: consolidation, producer_debt: 1500, share_of_output: 30%}]}}
    expect: {ppa_debt: 450, cfo_to_debt: 20%, cfo_interest_coverage: 6.75x}
    silent: [share_not_applied]

  - say: Cash flow cannot come in without its interest.
    with: {facts: {ppas: [{method: consolidation, producer_debt: 1500, share_of_output: 30%, producer_cfo: 120}]}}
    refused: producer_interest

  - say: Figures that no method can use are flagged.
    with: {facts: {ppas: [{method: annual_times_six, annual_payment: 100, share_of_output: 50%, payments: [100]}]}}
    expect: {ppa_debt: 600}
    fires: [payments_not_discounted, share_not_applied]

  - say: Consolidating a whole producer needs its cash flows.
    with: {facts: {ppas: [{method: consolidation, producer_debt: 1500}]}}
    refused: producer_cfo

  - say: Every method with figures is worked out, and only the chosen one is scored.
    with:
      facts:
        cost_of_capital: 10%
        ppas:
          - {method: npv, annual_payment: 110, payments: [110, 121], above_market_payments: [22, 12.1],
             producer_debt: 500, producer_cfo: 50, producer_interest: 25}
    expect:
      ppas[1].times_six_debt: 660
      ppas[1].npv_debt: 200
      ppas[1].look_through_debt: 500
      ppas[1].mark_to_market_debt: 30
      ppas[1].consolidation_debt: 500
      ppa_debt: 200
      scored_cfo: 690
      scored_interest: 120

  - say: A contract that is passed through adds no debt, whatever the method.
    with: {facts: {ppas: [{method: annual_times_six, annual_payment: 100, pass_through: yes}, {pass_through: yes}]}}
    expect: {ppa_debt: 0, "ppas[1].times_six_debt": 600}
    fires: [contract_debt/passed-through]

  - say: A contract on the balance sheet is neither counted twice nor taken off.
    with: {facts: {ppas: [{method: annual_times_six, annual_payment: 100, on_balance_sheet: yes, pass_through: yes}]}}
    expect: {ppa_debt: 0, scored_debt: 3000}
    fires: [contract_debt/already-in-debt]

  - say: Nor are the cash flows of a producer that is already consolidated.
    with:
      facts:
        ppas:
          - method: consolidation
            producer_debt: 1500
            producer_cfo: 120
            producer_interest: 60
            on_balance_sheet: yes

    expect: {ppa_debt: 0, scored_cfo: 690, scored_interest: 120}

  - say: Only the excess quarter of 600 is counted.
    with: {facts: {ppas: [{method: annual_times_six, annual_payment: 100, excess_share: 25%}]}}
    expect: {ppa_debt: 150}

  - say: A contract counts in every averaged year, giving 1380 / 7200.
    with:
      facts: {ppas: [{method: annual_times_six, annual_payment: 100}]}
      years: {2023: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}}
    expect: {ppa_debt@2023: 600, cfo_to_debt: about 0.1917}

  - say: A contract that lists its years counts only in those, giving 1380 / 6600.
    with:
      facts: {ppas: [{method: annual_times_six, annual_payment: 100, years: [2024]}]}
      years: {2023: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}}
    expect: {ppa_debt@2023: 0, ppa_debt@2024: 600, cfo_to_debt: about 0.2091}
    silent: [contract_outside_years]

  - say: A first and last year given in place of the whole list are flagged.
    with: {facts: {ppas: [{method: annual_times_six, annual_payment: 100, years: [2020, 2040]}]}}
    expect: {ppa_debt: 0}
    fires: [contract_outside_years]

  - say: A utility whose only debt is imputed is not scored as debt-free.
    set: {debt: 0, cfo_pre_wc: 60}
    with: {facts: {ppas: [{method: annual_times_six, annual_payment: 100}]}}
    expect: {cfo_to_debt: 10%, cfo_to_debt_category: Ba}

  - say: An operating cost that is not passed through, or that comes with a duty to buy the plant, is flagged.
    with: {facts: {ppas: [{method: operating_cost, pass_through: no, must_buy_plant: yes}]}}
    fires: [cost_not_recovered, purchase_not_counted]

  - say: A supplied ratio is not adjusted, and the analyst is told.
    set: {capitalization: null, debt_to_capitalization: 40%}
    with: {facts: {ppas: [{method: annual_times_six, annual_payment: 100}]}}
    expect: {debt_to_capitalization: 40%}
    fires: [supplied_ratio_not_adjusted]

  - {say: The method is never guessed., with: {facts: {ppas: [{annual_payment: 100}]}}, refused: method}
  - {say: A method needs its figures., with: {facts: {ppas: [{method: annual_times_six}]}}, refused: annual_payment}
  - {say: Discounting needs a rate., with: {facts: {ppas: [{method: npv, payments: [110]}]}}, refused: cost_of_capital}

  - say: The total may be given in place of the list.
    with: {years: {2024: {ppa_debt: 600}}}
    expect: {cfo_to_debt: about 0.1917, debt_to_capitalization: about 0.4444, score: 7.2}

  - say: It is then needed for every averaged year.
    with:
      years:
        2023: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500, ppa_debt: 600}
    refused: only some of the averaged years

  - say: Debt imputed to an energy-only contract is counted, and flagged.
    with: {facts: {ppas: [{method: annual_times_six, annual_payment: 100, capacity_charge: no}]}}
    expect: {ppa_debt: 600}
    fires: [debt_without_capacity_charge]

  - say: An operating cost adds nothing, even where another method would.
    with: {facts: {ppas: [{method: operating_cost, annual_payment: 100}]}}
    expect: {ppa_debt: 0, "ppas[1].times_six_debt": 600}
