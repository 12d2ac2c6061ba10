section: Auto retailers
about: A dealer repays its floor plan loan as each car is sold, which makes it a trade payable in substance.

adjustments:
  floor_plan:
    label: Floor plan financing
    cite: ¶196–199
    inputs:
      floor_plan_debt: {label: Floor plan borrowings within reported debt, unit: money, min: 0}
      floor_plan_interest: {label: Floor plan interest within reported interest expense, unit: money, min: 0}
      floor_plan_interest_in_cash_interest: {label: Reported cash interest includes the floor plan's, unit: yes/no}
      floor_plan_net_borrowing:
        label: Net floor plan borrowing shown under financing
        unit: money
        help: A net repayment is negative.
    effects:
      debt: -floor_plan_debt
      ebitda: -floor_plan_interest
      ebit: {value: -floor_plan_interest, cite: ¶197}
      interest_expense: -floor_plan_interest
      cash_interest: -floor_plan_interest if floor_plan_interest_in_cash_interest else 0
      cfo: floor_plan_net_borrowing
