base:
  facts:
    {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
     recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa}
  years:
    2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}

examples:
  - say: On the balance sheet it stays in. Without it the ratios are 700 / 100, 600 / 2500, 380 / 2500 and 2500 / 7000.
    set:
      securitization: on_balance_sheet
      securitization_debt: 500
      securitization_revenue: 110
      securitization_interest: 20
    expect:
      cfo_to_debt: 23%
      score: 6.75
      cfo_interest_coverage_without_securitization: 7x
      cfo_to_debt_without_securitization: 24%
      cfo_less_dividends_to_debt_without_securitization: 15.2%
      debt_to_capitalization_without_securitization: about 0.3571
    fires: [securitization_is_scored]

  - say: Off the balance sheet it is added, giving 910 / 160, 750 / 4000, 530 / 4000 and 4000 / 8500.
    set:
      securitization: off_balance_sheet
      securitization_debt: 1000
      securitization_revenue: 100
      securitization_interest: 40
    expect:
      cfo_interest_coverage: 5.6875x
      cfo_to_debt: 18.75%
      cfo_less_dividends_to_debt: 13.25%
      debt_to_capitalization: about 0.4706
      cfo_interest_coverage_without_securitization: 6.75x
      cfo_to_debt_without_securitization: 23%
      debt_to_capitalization_without_securitization: 40%

  - say: Contracts and securitization add up, and the ratio without securitization keeps the contracts, 690 / 3600.
    set:
      securitization: off_balance_sheet
      securitization_debt: 1000
      securitization_revenue: 100
      securitization_interest: 40
    with: {facts: {ppas: [{method: annual_times_six, annual_payment: 100}]}}
    expect: {scored_debt: 4600, scored_capitalization: 9100, cfo_to_debt_without_securitization: about 0.1917}

  - say: The accounting is never guessed.
    set: {securitization_debt: 500, securitization_revenue: 110, securitization_interest: 20}
    refused: on_balance_sheet

  - say: Nor is it guessed when only an earlier year had securitization.
    with:
      years:
        2023:
          cfo_pre_wc: 690
          interest_expense: 120
          debt: 3000
          dividends: 220
          capitalization: 7500
          securitization_debt: 5
    refused: on_balance_sheet

  - say: The debt cannot come without its revenue.
    set: {securitization: on_balance_sheet, securitization_debt: 500, securitization_interest: 20}
    refused: securitization_revenue

  - say: On the balance sheet it cannot exceed total debt.
    set:
      securitization: on_balance_sheet
      securitization_debt: 3001
      securitization_revenue: 110
      securitization_interest: 20
    refused: exceeds

  - say: Judged not to be the utility's debt, it is taken out, giving 700 / 100, 600 / 2500 and 2500 / 7000.
    set: {securitization_debt: 500, securitization_revenue: 110, securitization_interest: 20}
    with: {facts: {securitization: on_balance_sheet, securitization_on_credit: {value: no, reason: The state pays it.}}}
    expect:
      {cfo_interest_coverage: 7x, cfo_to_debt: 24%, debt_to_capitalization: about 0.3571,
       cfo_to_debt_without_securitization: absent}
    fires: [securitization_part_added/off-credit]
    silent: [securitization_is_scored]

  - say: If it was never in the figures, nothing is taken out.
    set: {securitization_debt: 500, securitization_revenue: 110, securitization_interest: 20}
    with:
      facts: {securitization: off_balance_sheet, securitization_on_credit: {value: no, reason: The state pays it.}}
    expect: {cfo_interest_coverage: 6.75x, cfo_to_debt: 23%}

  - say: That judgement needs a reason.
    set: {securitization: on_balance_sheet, securitization_on_credit: no}
    refused: reason
