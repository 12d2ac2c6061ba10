section: Homebuilders and real estate developers
about: A builder's inventory is so large that its write-downs, revaluations and stored interest can swamp its earnings.

adjustments:
  homebuilder_write_downs:
    label: Non-recurring inventory write-downs
    cite: ¶138–140
    basis: typical
    inputs:
      property_write_downs: {label: Non-recurring write-downs of land and homes, unit: money, min: 0}
    effects:
      ebitda: property_write_downs
      ebit: property_write_downs

  property_revaluation:
    label: Revaluation of property inventory
    cite: ¶141–143
    basis: typical
    inputs:
      property_revaluation_gains: {label: Unrealized gains on inventory, unit: money, help: A loss is negative.}
    effects:
      ebitda: -property_revaluation_gains
      ebit: -property_revaluation_gains

  inventory_interest:
    label: Interest capitalized in inventory
    cite: ¶144–146
    inputs:
      inventory_interest_capitalized:
        label: Interest capitalized in inventory in the year
        unit: money
        min: 0
        help: Do not count it again in capitalized_interest. Reported cash interest should include what was paid.
      inventory_interest_released: {label: Earlier interest charged to cost of sales in the year, unit: money, min: 0}
      inventory_interest_outside_cfo: {label: That interest paid under investing or financing, unit: money, min: 0}
    effects:
      ebitda: inventory_interest_released
      ebit: inventory_interest_released
      interest_expense: inventory_interest_capitalized
      cfo: -inventory_interest_outside_cfo
