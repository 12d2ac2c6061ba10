section: Scope
about: The scorecard is for rate-regulated utilities. Networks, merchant generators and public power have their own.

inputs:
  company_type:
    label: Type of company
    names: {us_transmission: US transmission}
    judgement: no
    cite: About the Rated Universe; Appendix C
    criteria:
      vertically_integrated: Generates power and delivers it to the customers of its area.
      transmission_and_distribution: Runs a local grid and bills its users, but leaves generation to others.
      gas_distribution: Takes gas from the main pipelines to homes and businesses.
      integrated_gas: Buys, carries and sells gas to every user in its area.
      combination: Is both a gas utility and an electric one.
      regulated_generation: Owns little but power stations, and sells their output at regulated rates.
      system_operator: Coordinates a regional grid for a fee.
      us_transmission: Owns only high-voltage lines, in the United States.
      holding_company: Owns utilities, perhaps with a smaller share of other businesses.
      network: Only carries energy, mainly for other companies, under national regulation. Out of scope.
      unregulated_power: Sells power or gas at market prices. Out of scope.
      public_power: A public power utility or a joint agency of municipalities. Out of scope.
      cooperative: An electric cooperative. Out of scope.
      water: A water company. Out of scope.
      gas_pipeline: A natural gas pipeline. Out of scope.
  rate_regulated:
    label: Rate-setting by a regulator or government
    unit: yes/no
    help: Say yes for a system operator whose fees are under government oversight.
    cite: About the Rated Universe, footnote 3
  utility_cash_flow_share:
    label: Share of cash flow from regulated utilities
    unit: percent
    min: 0
    max: 100%
    help: The share expected to last, not that of one unusual year.
    cite: About the Rated Universe, footnote 5
  retail_customers: {label: Mainly retail customers, unit: yes/no, cite: About the Rated Universe}
  commodity_in_bills:
    label: Meaningful charge in bills for the power or gas itself
    unit: yes/no
    cite: About the Rated Universe
  sub_sovereign_regulation:
    label: Regulation by a state, province or city
    unit: yes/no
    cite: About the Rated Universe

rules:
  type_is_covered:
    label: The type of company is covered
    cite: About the Rated Universe
    scope: company_type not in ["network", "unregulated_power", "public_power", "cooperative", "water", "gas_pipeline"]
    about: company_type
    say: >-
      This methodology excludes a company of the type {company_type}. Use moodys-networks for a network. The other
      excluded types have their own Moody's methodologies, which are not encoded here.

  rates_are_regulated:
    label: Rates are regulated
    cite: About the Rated Universe
    scope: rate_regulated
    about: rate_regulated
    say: >-
      The company's rates are not regulated. Use Moody's methodology for unregulated utilities and power companies,
      which is not encoded here.

  mainly_a_utility:
    label: Most cash flow comes from regulated utilities
    cite: About the Rated Universe, footnote 5
    basis: typical
    scope: utility_cash_flow_share > 50%
    about: utility_cash_flow_share
    say: >-
      Regulated utilities bring in {utility_cash_flow_share} of cash flow, which is not a majority. Use the methodology
      of the main business, or waive this test if assets or debt show that the utilities predominate.

  not_a_network:
    label: The company is a utility and not a network
    cite: About the Rated Universe, footnote 4
    basis: typical
    scope: >-
      retail_customers
      or (given(has_generation) and has_generation)
      or (given(commodity_in_bills) and commodity_in_bills)
      or (given(sub_sovereign_regulation) and sub_sovereign_regulation)
      or (given(company_type) and company_type in ["system_operator", "us_transmission"])
    about: retail_customers
    say: >-
      The company does not serve retail customers, and the case shows no other mark of a utility. Use moodys-networks,
      or give has_generation, commodity_in_bills, sub_sovereign_regulation or company_type if one of them applies.
