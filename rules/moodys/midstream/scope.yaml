section: Scope
about: Several businesses that look like midstream have a methodology of their own.

inputs:
  primary_business:
    label: Main business
    names: {exploration_production: exploration and production, marketing_trading: marketing and trading}
    cite: Scope
    help: The business that carries most of the risk, which revenue, earnings and cash flow usually show.
    judgement: no
    criteria:
      midstream: Gathering, pipelines, processing, fractionation, liquefaction, regasification or storage.
      minority_stakes: Nothing but minority stakes in midstream companies.
      refining: Turning crude oil into fuels and selling them.
      exploration_production: Finding and producing oil or gas.
      integrated_oil: Both producing and refining oil.
      marketing_trading: Marketing or trading energy.
      fuel_distribution: Delivering propane or fuel oil.
      shipping: Carrying energy by water.
      surface_transport: Carrying energy by road or rail.
  financing:
    label: Financing
    choices: [corporate, project]
    cite: Scope
    help: Whether the debt is that of a company or of a project financing.
  regulated_gas_pipeline_share:
    label: Share of cash flow from regulated gas pipelines
    unit: percent
    min: 0%
    max: 100%
    cite: Scope
    help: Long-haul gas transport and related services, priced by regulated tariff or by contracts under such a tariff.
  yield_vehicle:
    label: Is a yieldco, or owns an MLP or a yieldco
    unit: yes/no
    default: no
    cite: Endnote 4
    help: A yieldco is a vehicle built, like an MLP, to grow and pay out its cash. Being owned by one does not count.

rules:
  mainly_midstream:
    label: The main business is midstream
    cite: Scope; Exhibit 3, note
    scope: primary_business == "midstream"
    about: primary_business
    say: >-
      The main business is given as "{primary_business}", which this methodology does not cover. Use moodys-refining for
      a refiner, or moodys-midstream-holdco for a holder of minority stakes. Production, integrated oil, trading, fuel
      distribution, shipping and surface transport fall under Moody's methodologies that have no rulebook here.

  not_a_project_financing:
    label: The issuer is not a project financing
    cite: Scope
    scope: financing == "corporate"
    about: financing
    say: >-
      A midstream project financing is outside this methodology. Use one of Moody's project finance methodologies, such
      as the generic one. They have no rulebook here.

  not_a_regulated_gas_pipeline:
    label: Regulated gas pipelines bring under two-thirds of cash flow, or the MLP proviso applies
    cite: Scope; endnote 4
    scope: regulated_gas_pipeline_share < 2 / 3 or mlp or yield_vehicle
    about: regulated_gas_pipeline_share
    say: >-
      Regulated gas pipelines bring {regulated_gas_pipeline_share} of cash flow, which is two-thirds or more, and the
      company neither is nor owns an MLP or a yieldco. Use Moody's methodology for natural gas pipelines, which has no
      rulebook here, or else moodys-utilities or moodys-networks.

  gas_pipeline_proviso:
    label: The MLP proviso keeps a gas pipeline company in scope
    cite: Endnote 4
    when: given(regulated_gas_pipeline_share)
    note: regulated_gas_pipeline_share >= 2 / 3 and (mlp or yield_vehicle)
    say: >-
      Regulated gas pipelines bring {regulated_gas_pipeline_share} of cash flow. The company is still scored as
      midstream, because it is or owns an MLP or a yieldco.
