base:
  facts: {business_profile: Baa, financial_policy: Ba}
  years:
    2024:
      {net_ppe: 12500, ebitda: 1000, interest_expense: 125, debt: 5100, ffo: 900, maintenance_capex: 100,
       distributions: 625}

examples:
  - say: A corporate midstream company with few regulated gas pipelines passes every test.
    set: {primary_business: midstream, financing: corporate, regulated_gas_pipeline_share: 66.66%}
    expect: {outcome: Baa3}
    silent: [gas_pipeline_proviso]

  - say: From two-thirds up it is a gas pipeline company.
    set: {regulated_gas_pipeline_share: 2/3}
    refused: natural gas pipelines

  - say: An MLP stays in scope however much comes from gas pipelines.
    set: {regulated_gas_pipeline_share: 100%, mlp: yes}
    expect: {outcome: Baa3}
    fires: [gas_pipeline_proviso]

  - say: So does a yieldco, or the owner of an MLP, and its financial policy is not capped.
    set: {regulated_gas_pipeline_share: 90%, yield_vehicle: yes, financial_policy: A}
    expect: {financial_policy_score: 6}
    fires: [gas_pipeline_proviso]

  - say: A project financing is refused.
    set: {financing: project}
    refused: project finance

  - say: A refiner is sent to its own methodology.
    set: {primary_business: refining}
    refused: moodys-refining

  - say: A holder of minority stakes is sent to Appendix B.
    set: {primary_business: minority_stakes}
    refused: moodys-midstream-holdco
