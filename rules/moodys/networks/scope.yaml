section: Scope
about: The scorecard assumes the steady income of a regulated monopoly that carries energy but does not sell it.

inputs:
  network_share:
    label: Share of the business that is regulated networks
    unit: percent
    min: 0
    max: 100%
    help: By business risk, which usually follows revenue, earnings and cash flow.
    cite: Scope
  retail_customers:
    label: Mainly retail customers
    unit: yes/no
    help: Say no if suppliers, and not the network, sell to end users and bill them.
    cite: Scope
  regulated_monopoly: {label: Monopoly with regulated tariffs, unit: yes/no, cite: Scope}
  upstream_or_downstream:
    label: Significant generation, production or supply
    unit: yes/no
    cite: Scope

rules:
  mainly_a_network:
    label: The main business is regulated networks
    cite: Scope
    basis: typical
    scope: network_share > 50%
    about: network_share
    say: >-
      Regulated networks are {network_share} of the business, which is not most of it. Use the methodology of the main
      business, or waive this test if networks still carry most of the risk.

  customers_are_not_retail:
    label: Customers are mainly other energy companies
    cite: Scope
    scope: not retail_customers
    about: retail_customers
    say: The company serves retail customers, which makes it a utility. Use moodys-utilities.

  is_a_regulated_monopoly:
    label: The network is a regulated monopoly
    cite: Scope
    scope: regulated_monopoly
    about: regulated_monopoly
    say: >-
      The company is not a monopoly with regulated tariffs. Use Moody's methodology for natural gas pipelines or for
      unregulated utilities, neither of which is encoded here, or moodys-midstream for other pipelines.

  only_carries_energy:
    label: The company mainly operates infrastructure
    cite: Scope
    basis: typical
    scope: not upstream_or_downstream
    about: upstream_or_downstream
    say: >-
      The company has significant generation, production or supply. Use moodys-utilities if those are regulated, or
      waive this test and weigh them under non-core businesses.
