base:
  facts:
    {has_generation: yes, business_risk: standard, legislative_underpinnings: A, regulatory_consistency: A,
     recovery_timeliness: Baa, rate_sufficiency: A, market_position: Baa, generation_diversity: Baa}
  years:
    2024: {cfo_pre_wc: 690, interest_expense: 120, debt: 3000, dividends: 220, capitalization: 7500}

examples:
  - say: A utility that passes every test is scored.
    set:
      company_type: vertically_integrated
      rate_regulated: yes
      utility_cash_flow_share: 50.1%
      retail_customers: yes
    expect: {outcome: A3}

  - {say: A network is sent to its own methodology., set: {company_type: network}, refused: moodys-networks}
  - {say: Unregulated power is excluded., set: {company_type: unregulated_power}, refused: excludes}
  - {say: Public power is excluded., set: {company_type: public_power}, refused: excludes}
  - {say: A cooperative is excluded., set: {company_type: cooperative}, refused: excludes}
  - {say: A water company is excluded., set: {company_type: water}, refused: excludes}
  - {say: A gas pipeline is excluded., set: {company_type: gas_pipeline}, refused: excludes}
  - {say: Rates must be regulated., set: {rate_regulated: no}, refused: unregulated utilities}
  - {say: Half of cash flow is not a majority., set: {utility_cash_flow_share: 50%}, refused: not a majority}

  - say: The majority test can be waived.
    set: {utility_cash_flow_share: 45%}
    with: {waivers: {mainly_a_utility: Utilities hold four fifths of the assets.}}
    expect: {outcome: A3}

  - say: A company with no retail customers and no other mark of a utility is a network.
    set: {retail_customers: no, has_generation: no, generation_diversity: null}
    refused: moodys-networks

  - say: Generation keeps a wholesale company in scope.
    set: {retail_customers: no}
    expect: {outcome: A3}

  - say: So does regulation by a state.
    set: {retail_customers: no, has_generation: no, generation_diversity: null, sub_sovereign_regulation: yes}
    expect: {outcome: A3}

  - say: So does a commodity charge in its bills.
    set: {retail_customers: no, has_generation: no, generation_diversity: null, commodity_in_bills: yes}
    expect: {outcome: A3}

  - say: So does being a system operator.
    set: {retail_customers: no, has_generation: no, generation_diversity: null, company_type: system_operator}
    expect: {outcome: A3}
