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
    only_with: [software_capitalized, development_capitalized]
    label: Capitalized software may be entered twice
    reading: cross-check
    when: given(software_capitalized) and given(development_capitalized)
    warn: software_capitalized != 0 and software_capitalized == development_capitalized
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
    only_with: [fleet_sale_gains, disposal_gains]
    label: A gain on equipment may be entered twice
    reading: cross-check
    when: given(fleet_sale_gains) and given(disposal_gains)
    warn: fleet_sale_gains != 0 and fleet_sale_gains == disposal_gains
    say: >-
      The same {fleet_sale_gains} is given both as a gain on routine sales of equipment
      and as a gain on disposals. If it is one item, it counts twice.

  hedge_gains_may_count_twice:
    only_with: [unrealized_hedge_gains, unrealized_gains]
    label: An unrealized gain may be entered twice
    reading: cross-check
    when: given(unrealized_hedge_gains) and given(unrealized_gains)
    warn: unrealized_hedge_gains != 0 and unrealized_hedge_gains == unrealized_gains
    say: >-
      The same {unrealized_hedge_gains} is given both as an unrealized gain on production hedges
      and as another unrealized gain. If it is one item, it counts twice.
