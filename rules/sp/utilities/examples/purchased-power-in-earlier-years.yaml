base:
  years:
    2022: {debt: 900, ebitda: 400, interest_expense: 50, cash_interest: 50, cash_taxes: 0, cfo: 300, capex: 100}
    2023: {debt: 900, ebitda: 400, interest_expense: 50, cash_interest: 50, cash_taxes: 0, cfo: 300, capex: 100}
    2024: {debt: 900, ebitda: 400, interest_expense: 50, cash_interest: 50, cash_taxes: 0, cfo: 300, capex: 100}
examples:
  - say: "¶59: nothing is imputed to a year before deliveries began."
    set: {ppas: [{name: New, capacity_payments: [107], first_delivery_year: 2024, recovery: none}]}
    expect:
      {adjusted_debt: 1000, adjusted_ebitda: 507, adjusted_debt@2023: 900, adjusted_ebitda@2023: 400,
       adjusted_interest_expense@2023: 50, adjusted_ffo@2023: 350, adjusted_cfo@2023: 300, adjusted_capex@2023: 100}
  - say: Each contract counts from its own first year. The old one is worth 100 and costs 107, the new one twice that.
    set:
      ppas:
        - {name: Old, capacity_payments: [107], recovery: none}
        - {name: New, capacity_payments: [214], first_delivery_year: 2023, recovery: none}
    expect:
      {adjusted_debt@2023: 1200, adjusted_ebitda@2023: 721, adjusted_debt@2022: 1000, adjusted_ebitda@2022: 507,
       adjusted_interest_expense@2022: 57, adjusted_cfo@2022: 400}
  - say: An extension stands for the contract that it carried on.
    set:
      ppas: [{name: Plant, capacity_payments: [107], first_delivery_year: 2024, extends_existing: yes, recovery: none}]
    expect: {adjusted_debt@2023: 1000, adjusted_ebitda@2023: 507}
  - say: With no debt a year earlier, no measure changes then or before. This year's interest is 7% of 50.
    set: {ppa_debt_last_year: 0, ppas: [{name: Plant, capacity_payments: [107], recovery: none}]}
    expect:
      {adjusted_interest_expense: 53.5, adjusted_debt@2023: 900, adjusted_ebitda@2023: 400, adjusted_ffo@2023: 350,
       adjusted_interest_expense@2023: 50, adjusted_cfo@2023: 300, adjusted_debt@2022: 900, adjusted_ebitda@2022: 400}
  - say: Half the debt a year earlier carries half the payments, and interest of 7% of 100.
    with: {facts: {ppa_debt: 200, ppa_charge: 30, ppa_debt_last_year: 100}}
    expect: {adjusted_debt@2023: 1000, adjusted_ebitda@2023: 415, adjusted_interest_expense@2023: 57}
  - say: More debt a year earlier, as when a contract runs down, does not raise the payments.
    with: {facts: {ppa_debt: 200, ppa_charge: 30, ppa_debt_last_year: 300}}
    expect: {adjusted_debt@2023: 1200, adjusted_ebitda@2023: 430, adjusted_interest_expense@2023: 71}
  - say: Of last year's 330, the two thirds that began in 2023 are left out of 2022.
    set:
      ppa_debt_last_year: 330
      ppas:
        - {name: Old, capacity_payments: [107], recovery: none}
        - {name: New, capacity_payments: [214], first_delivery_year: 2023, recovery: none}
    expect: {adjusted_debt@2023: 1230, adjusted_debt@2022: 1010, adjusted_ebitda@2022: 507}
