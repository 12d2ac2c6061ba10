section: Situational liabilities
about: Some liabilities count as debt only when the analyst finds them large enough to matter.

adjustments:
  litigation:
    label: Litigation and other contingent liabilities
    cite: ¶100
    inputs:
      litigation_exposure: {label: Exposure to litigation and contingencies, unit: money, min: 0, judgement: yes}
      litigation_deductible: {label: The payment would be deductible for tax, unit: yes/no}
    effects:
      debt:
        value: litigation_exposure * (1 - tax_rate)
        except:
          not-deductible:
            when: not litigation_deductible
            value: litigation_exposure
            say: No tax deduction applies, so the whole exposure of {litigation_exposure} counts as debt.

  self_insurance:
    label: Workers' compensation and self-insurance
    cite: ¶101
    inputs:
      self_insurance_liability:
        label: Workers' compensation and net self-insurance liabilities before tax
        unit: money
        min: 0
    effects:
      debt: self_insurance_liability * (1 - tax_rate)

  multi_employer_pensions:
    label: Multi-employer pension plans
    cite: ¶102
    basis: typical
    inputs:
      multi_employer_deficit:
        label: Share of multi-employer plan deficits before tax
        unit: money
        min: 0
        judgement: yes
        help: Or the withdrawal liability, summed over the plans.
    effects:
      debt: multi_employer_deficit * (1 - tax_rate)

  repatriation_tax:
    label: US deemed repatriation tax
    cite: ¶104
    inputs:
      repatriation_tax_payments:
        label: Repatriation tax instalments in each coming year
        unit: money
        series: yes
        min: 0
      repatriation_tax_lump_sum: {label: Repatriation tax owed as one sum, unit: money, min: 0}
    rules:
      repatriation_paid_one_way:
        label: The repatriation tax is paid in one way
        cite: ¶104
        when: given(repatriation_tax_payments)
        require: len(repatriation_tax_payments) <= 8 and not given(repatriation_tax_lump_sum)
        about: repatriation_tax_payments
        say: >-
          The tax is paid either as one sum or over at most eight years. Give repatriation_tax_lump_sum or up to eight
          repatriation_tax_payments, and not both.
    effects:
      debt:
        value: >-
          npv(discount_rate, repatriation_tax_payments) if given(repatriation_tax_payments)
          else repatriation_tax_lump_sum
        basis: typical
