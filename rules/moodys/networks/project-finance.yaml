section: Leverage and coverage
when: project_financed

inputs:
  fully_amortizing:
    label: Full amortization of the debt
    unit: yes/no
    cite: "Leverage and Coverage, How we assess it"
  creditor_protections:
    label: Extensive structural protections for lenders
    unit: yes/no
    help: Such as limits on business and borrowing, dividend lock-ups, reserves and step-in rights.
    cite: Leverage and Coverage, How we assess it
  cfads:
    label: Cash flow available for debt service (CFADS)
    unit: money
    series: yes
    help: One figure a year, from next year to the end of the concession. Or give its parts.
    cite: Debt Service Coverage Ratio
    derive:
      when: given(projected_cfo, projected_maintenance_capex, timing_reserve_transfers)
      value: >-
        plus(minus(projected_cfo, projected_maintenance_capex), timing_reserve_transfers)
        if given(timing_reserve_transfers) else minus(projected_cfo, projected_maintenance_capex)
      cite: Debt Service Coverage Ratio
  projected_cfo:
    label: Forecast operating cash flow before interest
    unit: money
    series: yes
    help: A part of CFADS. It is after working capital and includes interest income.
    cite: Debt Service Coverage Ratio
  projected_maintenance_capex:
    label: Forecast maintenance capex
    unit: money
    series: yes
    min: 0
    help: A part of CFADS.
    cite: Debt Service Coverage Ratio
  timing_reserve_transfers:
    label: Transfers from timing reserves
    unit: money
    series: yes
    help: An optional part of CFADS, negative when paid in. Leave out the debt service reserve.
    cite: Debt Service Coverage Ratio
  debt_service:
    label: Scheduled interest and principal
    unit: money
    series: yes
    min: 0
    help: One figure a year, from next year to maturity, without cash sweeps.
    cite: Debt Service Coverage Ratio
  debt_service_reserve: {label: Debt service reserve account, unit: money, min: 0, cite: Concession Life Coverage Ratio}
  project_debt: {label: Total project debt, unit: money, above: 0, cite: Concession Life Coverage Ratio}
  cost_of_debt:
    label: Cost of senior secured debt
    unit: percent
    min: 0
    help: The weighted average. It discounts CFADS.
    cite: Concession Life Coverage Ratio

rules:
  debt_amortizes:
    label: The project's debt amortizes fully
    cite: Leverage and Coverage, How we assess it
    scope: fully_amortizing
    about: fully_amortizing
    say: Project ratios are only for debt that amortizes fully. Set financing to corporate and give the yearly figures.

  lenders_are_protected:
    label: The project's lenders have many structural protections
    cite: Leverage and Coverage, How we assess it
    scope: creditor_protections
    about: creditor_protections
    say: >-
      Project ratios are only for a financing with many structural protections. Set financing to corporate and give the
      yearly figures.

  cfads_parts_align:
    label: The parts of CFADS cover the same years
    reading: cross-check
    when: given(projected_cfo)
    require: >-
      len(projected_maintenance_capex) == len(projected_cfo)
      and (not given(timing_reserve_transfers) or len(timing_reserve_transfers) == len(projected_cfo))
    about: projected_cfo
    say: The parts of CFADS differ in length. Give each one figure for every year of the concession.

  cfads_reach_maturity:
    label: The forecast runs at least to maturity
    reading: cross-check
    require: len(cfads) >= len(debt_service)
    about: debt_service
    say: There are more years of debt_service than of cfads. Give cfads for every year to the end of the concession.

  some_debt_service:
    label: Some debt service is due
    reading: cross-check
    require: max(debt_service) > 0
    about: debt_service
    say: Debt service is zero in every year, so there is no coverage ratio. Give the scheduled interest and principal.

  debt_service_repays_debt:
    label: Debt service is less than the debt
    reading: cross-check
    warn: sum(debt_service) < project_debt
    say: All the debt service together is less than the debt of {project_debt}, so the debt cannot amortize fully.

  yearly_dscr:
    label: DSCR of each year to maturity
    unit: times
    series: yes
    cite: Debt Service Coverage Ratio
    basis: typical
    value: divided(take(cfads, len(debt_service)), debt_service)
    except:
      years-without-payment:
        when: min(debt_service) == 0
        value: >-
          divided(where_positive(take(cfads, len(debt_service)), debt_service),
          where_positive(debt_service, debt_service))
        basis: interpretation
        reason: The source does not cover a year with no debt service. Such a year has no ratio, so we leave it out.
        say: Years in which no debt service is due are left out of the minimum and the average DSCR.

  minimum_dscr: {label: Minimum DSCR, unit: times, cite: Debt Service Coverage Ratio, value: min(yearly_dscr)}

  average_dscr: {label: Average DSCR, unit: times, cite: Debt Service Coverage Ratio, value: mean(yearly_dscr)}

  minimum_within_average:
    label: The minimum DSCR is above the average
    reading: cross-check
    warn: minimum_dscr > average_dscr
    say: The minimum DSCR of {minimum_dscr} is above the average of {average_dscr}. Check both figures.

  cfads_present_value:
    label: Present value of CFADS
    unit: money
    cite: Concession Life Coverage Ratio
    basis: interpretation
    reason: The source gives no timing for the cash flows. We discount each from the end of its year.
    value: npv(cost_of_debt, cfads)

  clcr:
    label: Concession life coverage ratio (CLCR)
    unit: times
    cite: Concession Life Coverage Ratio
    value: (cfads_present_value + debt_service_reserve) / project_debt

  minimum_dscr_category:
    label: Minimum DSCR category
    scale: categories
    cite: Exhibit 2
    grid:
      of: minimum_dscr
      Aaa: at least 3.00x
      Aa: 1.55x to 3.00x
      A: 1.35x to 1.55x
      Baa: 1.20x to 1.35x
      Ba: 1.10x to 1.20x
      B: 1.00x to 1.10x
      Caa: below 1.00x

  average_dscr_category:
    label: Average DSCR category
    scale: categories
    cite: Exhibit 2
    grid:
      of: average_dscr
      Aaa: at least 3.00x
      Aa: 2.00x to 3.00x
      A: 1.50x to 2.00x
      Baa: 1.30x to 1.50x
      Ba: 1.15x to 1.30x
      B: 1.00x to 1.15x
      Caa: below 1.00x

  clcr_category:
    label: CLCR category
    scale: categories
    cite: Exhibit 2
    grid:
      of: clcr
      Aaa: at least 4.50x
      Aa: 3.00x to 4.50x
      A: 2.00x to 3.00x
      Baa: 1.35x to 2.00x
      Ba: 1.20x to 1.35x
      B: 1.10x to 1.20x
      Caa: below 1.10x
