# Two lines that can hold the same item. Equal amounts suggest that it was entered in both.
section: Cross-checks

rules:
  venture_dividends_may_count_twice:
    only_with: [property_ventures, affiliate_dividends]
    label: Consolidated ventures may also be in the dividends from affiliates
    cite: ¶181
    when: given(property_ventures) and given(affiliate_dividends)
    warn: affiliate_dividends > 0 and any(consolidated_share > 0 for venture in property_ventures)
    say: >-
      EBITDA holds both the earnings of consolidated ventures and {affiliate_dividends} of dividends from affiliates.
      Check that the dividends leave those ventures out, or they count twice.

  software_may_count_twice:
    only_with:
      [software_capitalized, development_capitalized, software_for_sale_on_ebitda, capitalized_development_on_ebitda]
    label: Capitalized software may be entered twice
    reading: cross-check
    when: given(software_capitalized) and given(development_capitalized)
    warn: software_for_sale_on_ebitda != 0 and software_for_sale_on_ebitda == capitalized_development_on_ebitda
    say: >-
      The same {software_capitalized} is given both as capitalized software for sale
      and as capitalized development costs. If it is one item, it counts twice.

  inventory_interest_may_count_twice:
    only_with: [inventory_interest_capitalized, capitalized_interest]
    label: Capitalized interest may be entered twice
    reading: cross-check
    when: given(inventory_interest_capitalized) and given(capitalized_interest)
    warn: inventory_interest_capitalized != 0 and inventory_interest_capitalized == capitalized_interest
    say: >-
      The same {inventory_interest_capitalized} is given both as interest capitalized in inventory
      and as other capitalized interest. If it is one item, it counts twice.

  lease_interest_may_count_twice:
    only_with: [lease_interest_outside_cfo, interest_paid_outside_cfo]
    label: Lease interest may be entered twice
    reading: cross-check
    when: given(lease_interest_outside_cfo) and given(interest_paid_outside_cfo)
    warn: lease_interest_outside_cfo != 0 and lease_interest_outside_cfo == interest_paid_outside_cfo
    say: >-
      The same {lease_interest_outside_cfo} is given both as lease interest paid outside CFO
      and as other interest paid outside CFO. If it is one item, it counts twice.

  fleet_gains_may_count_twice:
    only_with: [fleet_sale_gains, disposal_gains, fleet_sales_on_ebitda, disposals_on_ebitda]
    label: A gain on equipment may be entered twice
    reading: cross-check
    when: given(fleet_sale_gains) and given(disposal_gains)
    warn: fleet_sales_on_ebitda != 0 and fleet_sales_on_ebitda == disposals_on_ebitda
    say: >-
      The same {fleet_sale_gains} is given both as a gain on routine sales of equipment
      and as a gain on disposals. If it is one item, it counts twice.

  hedge_gains_may_count_twice:
    only_with: [unrealized_hedge_gains, unrealized_gains, economic_hedges_on_ebitda, fair_value_movements_on_ebitda]
    label: An unrealized gain may be entered twice
    reading: cross-check
    when: given(unrealized_hedge_gains) and given(unrealized_gains)
    warn: economic_hedges_on_ebitda != 0 and economic_hedges_on_ebitda == fair_value_movements_on_ebitda
    say: >-
      The same {unrealized_hedge_gains} is given both as an unrealized gain on production hedges
      and as another unrealized gain. If it is one item, it counts twice.

  biological_gains_may_count_twice:
    only_with: [biological_gains, unrealized_gains, biological_assets_on_ebitda, fair_value_movements_on_ebitda]
    label: A gain on biological assets may be entered twice
    reading: cross-check
    when: given(biological_gains) and given(unrealized_gains)
    warn: biological_assets_on_ebitda != 0 and biological_assets_on_ebitda == fair_value_movements_on_ebitda
    say: >-
      The same {biological_gains} is given both as a gain on biological assets
      and as another unrealized gain. If it is one item, it counts twice.

  property_gains_may_count_twice:
    only_with:
      [property_revaluation_gains, unrealized_gains, property_revaluation_on_ebitda, fair_value_movements_on_ebitda]
    label: A gain on property inventory may be entered twice
    reading: cross-check
    when: given(property_revaluation_gains) and given(unrealized_gains)
    warn: property_revaluation_on_ebitda != 0 and property_revaluation_on_ebitda == fair_value_movements_on_ebitda
    say: >-
      The same {property_revaluation_gains} is given both as an unrealized gain on inventory
      and as another unrealized gain. If it is one item, it counts twice.

  earn_out_charges_may_count_twice:
    only_with: [earn_out_charges, unrealized_gains, earn_outs_on_ebitda, fair_value_movements_on_ebitda]
    label: A change in an earn-out's value may be entered twice
    reading: cross-check
    when: given(earn_out_charges) and given(unrealized_gains)
    warn: earn_outs_on_ebitda != 0 and earn_outs_on_ebitda == fair_value_movements_on_ebitda
    say: >-
      The same {earn_out_charges} is given both as a change in an earn-out's value
      and as another unrealized movement. If it is one item, it counts twice.

  capitalized_interest_paid_may_count_twice:
    only_with:
      [capitalized_interest_in_capex, interest_paid_outside_cfo, interest_capitalized_on_cfo,
       interest_paid_elsewhere_on_cfo]
    label: Capitalized interest paid may be entered twice
    reading: cross-check
    when: given(capitalized_interest_in_capex) and given(interest_paid_outside_cfo)
    warn: interest_capitalized_on_cfo != 0 and interest_capitalized_on_cfo == interest_paid_elsewhere_on_cfo
    say: >-
      The same {capitalized_interest_in_capex} is given both as capitalized interest paid under investing
      and as other interest paid outside CFO. If it is one item, it counts twice.

  inventory_interest_paid_may_count_twice:
    only_with:
      [inventory_interest_outside_cfo, interest_paid_outside_cfo, inventory_interest_on_cfo,
       interest_paid_elsewhere_on_cfo]
    label: Interest paid on inventory may be entered twice
    reading: cross-check
    when: given(inventory_interest_outside_cfo) and given(interest_paid_outside_cfo)
    warn: inventory_interest_on_cfo != 0 and inventory_interest_on_cfo == interest_paid_elsewhere_on_cfo
    say: >-
      The same {inventory_interest_outside_cfo} is given both as interest capitalized in inventory and paid outside CFO
      and as other interest paid outside CFO. If it is one item, it counts twice.

  venture_debt_may_count_twice:
    only_with: [property_ventures, guarantees, financial_guarantees_on_debt, property_affiliates_on_debt]
    label: A venture's debt may also be in the guarantees
    reading: cross-check
    when: given(property_ventures) and given(guarantees)
    warn: financial_guarantees_on_debt > 0 and property_affiliates_on_debt > 0
    say: >-
      Debt holds both {property_affiliates_on_debt} for consolidated ventures and {financial_guarantees_on_debt} of
      guarantees. Check that the guarantees leave that share of the ventures' debt out, or it counts twice.
