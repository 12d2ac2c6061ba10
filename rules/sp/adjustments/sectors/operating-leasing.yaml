section: Operating leasing
about: Everything that a lessor collects from its customers and from turning over its fleet can service its debt.

adjustments:
  lessor_principal:
    label: Principal collected on finance leases
    cite: ¶178
    inputs:
      finance_lease_collections: {label: Finance lease principal collected outside reported CFO, unit: money, min: 0}
    effects:
      ffo: finance_lease_collections
      cfo: finance_lease_collections

  fleet_sales:
    label: Routine sales of leased equipment
    cite: ¶179
    inputs:
      fleet_sale_gains:
        label: Gains on routine sales of leased equipment
        unit: money
        help: A loss is negative. Do not count them again in disposal_gains.
      fleet_sale_gains_in:
        label: Where the gains are reported
        names: {ebitda: in EBITDA, below_ebit: below EBIT}
        judgement: no
        criteria:
          ebitda: Within reported EBITDA, and so within EBIT.
          below_ebit: Outside both reported EBITDA and reported EBIT.
    effects:
      ebitda:
        value: -fleet_sale_gains if fleet_sale_gains_in == "ebitda" else 0
        basis: interpretation
        reason: The source makes the gains an adjustment to depreciation, which puts them in EBIT and not in EBITDA.
      depreciation: -fleet_sale_gains
      ebit: fleet_sale_gains if fleet_sale_gains_in == "below_ebit" else 0
