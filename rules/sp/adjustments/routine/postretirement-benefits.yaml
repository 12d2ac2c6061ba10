section: Post-retirement benefits
about: Pensions and health care that are promised and not funded must be paid over time, like debt.

adjustments:
  benefit_deficit:
    label: Post-retirement benefit deficit
    cite: "¶54–56, ¶60–61"
    inputs:
      benefit_obligations:
        label: Defined-benefit obligations
        unit: money
        min: 0
        help: All pension, health and deferred compensation plans together. No defined-contribution plans.
      benefit_plan_assets: {label: Fair value of plan assets, unit: money, min: 0}
      benefit_tax_asset:
        label: Tax benefit still to come on the deficit
        unit: money
        min: 0
        help: Such as the reported deferred tax asset; 0 if it was already taken or is unlikely. Replaces tax_rate.
    rules:
      benefit_shortfall:
        label: Benefit deficit before tax
        unit: money
        cite: "¶55, ¶61"
        min: 0
        value: benefit_obligations - benefit_plan_assets
        except:
          surplus:
            when: benefit_plan_assets > benefit_obligations
            value: 0
            say: Plan assets of {benefit_plan_assets} exceed the obligations, and a surplus does not reduce debt.
      benefit_debt:
        label: Benefit deficit after tax
        unit: money
        cite: "¶56, ¶61"
        min: 0
        value: >-
          benefit_shortfall - benefit_tax_asset if given(benefit_tax_asset) else benefit_shortfall * (1 - tax_rate)
        say: The plans' deficit of {benefit_shortfall} is {benefit_debt} after the tax relief still to come.
        except:
          no-deficit: {ordinary: yes, when: benefit_shortfall == 0, value: 0, say: There is no deficit to reduce for tax.}
          relief-exceeds-deficit:
            when: given(benefit_tax_asset) and benefit_shortfall > 0 and benefit_tax_asset > benefit_shortfall
            value: 0
            reading: relief-above-liability
            say: Tax relief of {benefit_tax_asset} exceeds the deficit of {benefit_shortfall}, so no debt is added.
    effects:
      debt: benefit_debt

  benefit_costs:
    label: Post-retirement costs other than current service
    cite: "¶57, ¶61"
    inputs:
      benefit_cost_in_operating_income: {label: Total benefit cost charged to operating income, unit: money}
      benefit_service_cost: {label: Current service cost, unit: money, min: 0}
    conditions:
      not-us-gaap:
        require: accounting_standard != "us_gaap"
        cite: ¶57
        say: Under US GAAP operating expenses hold only the current service cost, so earnings are not adjusted.
    effects:
      ebitda: benefit_cost_in_operating_income - benefit_service_cost
      ebit: benefit_cost_in_operating_income - benefit_service_cost

  benefit_interest:
    label: Post-retirement benefit interest
    cite: "¶58–59, ¶61"
    inputs:
      benefit_interest_cost:
        label: Interest cost of the plans
        unit: money
        help: Gross under US GAAP, and otherwise net (income is negative). Leave it out of reported interest expense.
      benefit_expected_return: {label: Expected return on plan assets, unit: money, min: 0, help: US GAAP only.}
    rules:
      benefit_net_interest:
        label: Net interest of the plans
        unit: money
        cite: "¶58, ¶61"
        choose:
          by: accounting_standard
          us_gaap: benefit_interest_cost - benefit_expected_return
          otherwise: benefit_interest_cost
      expected_return_is_us_gaap:
        label: An expected return is given only under US GAAP
        cite: ¶58
        when: given(benefit_expected_return)
        require: accounting_standard == "us_gaap"
        about: benefit_expected_return
        say: >-
          An expected return is used only under US GAAP. Remove benefit_expected_return and give benefit_interest_cost
          net.
    effects:
      interest_expense:
        value: benefit_net_interest
        except:
          net-income:
            when: benefit_net_interest < 0
            value: 0
            cite: ¶59
            say: The plans' net interest is {benefit_net_interest}, and income does not reduce interest expense.
