section: Leverage and coverage
about: These ratios show how much room a network has to absorb change, and which of them apply depends on its financing.

inputs:
  financing:
    label: Type of financing
    default: corporate
    judgement: no
    cite: Leverage and Coverage
    criteria:
      corporate: The company is free to borrow, refinance and change its business.
      project: The debt is fully repaid by its schedule, and lenders have many structural protections.

readings:
  given-figure:
    cite: Leverage and Coverage
    reason: >-
      The source picks the ratio by what the regulator publishes and how it sets revenue. We take the analyst's giving
      the regulatory figure, or leaving it out, as the answer to that test.

rules:
  project_financed:
    label: Scored as a project
    unit: yes/no
    cite: Leverage and Coverage
    sealed: yes
    value: financing == "project"

  scores_aicr:
    label: Use of AICR for interest cover
    unit: yes/no
    cite: Adjusted Interest Coverage Ratio or FFO Interest Coverage
    choose:
      by: financing
      project: {value: no}
      corporate:
        value: no
        reading: given-figure
        say: The case gives no capital charges, so FFO interest coverage is scored in place of AICR.
        except:
          capital-charges-given:
            ordinary: yes
            when: given(aicr, capital_charges, regulatory_depreciation, excess_fast_money, excess_profiled_revenue)
            value: yes
            reading: given-figure
            say: Capital charges are available, so AICR is scored in place of FFO interest coverage.

  scores_rab:
    label: Use of the regulated asset base for leverage
    unit: yes/no
    cite: Net Debt / RAB or Net Debt / Fixed Assets
    choose:
      by: financing
      project: {value: no}
      corporate:
        value: no
        reading: given-figure
        say: The case gives no regulated asset base, so net debt is scored against fixed assets.
        except:
          rab-given:
            ordinary: yes
            when: given(rab, net_debt_to_rab)
            value: yes
            reading: given-figure
            say: A regulated asset base is available, so net debt is scored against it and not against fixed assets.

  charges_in_scored_year:
    label: Capital charges given for an earlier year are given for the scored year
    reading: cross-check
    when: >-
      computed(scores_aicr)
      and any(years(given(capital_charges, regulatory_depreciation, excess_fast_money, excess_profiled_revenue)))
    require: scores_aicr or project_financed
    about: capital_charges
    say: >-
      Capital charges are given for an earlier year but not for {year}. Give capital_charges for every averaged year to
      score AICR, or for none to score FFO interest coverage.

  rab_in_scored_year:
    label: A regulated asset base given for an earlier year is given for the scored year
    reading: cross-check
    when: computed(scores_rab) and any(years(given(rab)))
    require: scores_rab or project_financed
    about: rab
    say: >-
      The regulated asset base is given for an earlier year but not for {year}. Give rab for every averaged year to
      score it, or for none to score fixed assets.

  project_figures_unused:
    label: Project figures are given for a corporate network
    reading: cross-check
    when: >-
      given(cfads, projected_cfo, projected_maintenance_capex, timing_reserve_transfers, debt_service,
      debt_service_reserve, project_debt, cost_of_debt, minimum_dscr, average_dscr, clcr)
    warn: not project_financed
    say: The case has project figures, but its type of financing is corporate, so they are not scored.

  corporate_figures_unused:
    label: Corporate figures are given for a project
    reading: cross-check
    when: >-
      given(financing) and given(ffo, interest_expense, debt, cash, dividends, capital_charges, aicr,
      ffo_interest_coverage, net_debt_to_rab, net_debt_to_fixed_assets, ffo_to_net_debt, rcf_to_net_debt)
    warn: project_financed
    say: >-
      A project is scored on its forecast, so the case's corporate figures are not scored. Check the type of financing.

  project_conditions_met:
    label: A corporate network meets the conditions for project ratios
    cite: Leverage and Coverage, How we assess it
    when: given(fully_amortizing) and given(creditor_protections)
    warn: fully_amortizing and creditor_protections and not project_financed
    say: >-
      The debt amortizes fully and lenders are well protected, so the source would use project ratios. Check the type of
      financing.
