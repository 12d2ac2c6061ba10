# The 2019 guidance repeats these two adjustments, so sp-adjustments holds them. Here they cite these criteria.
section: Regulated utilities

amend:
  gas_inventory: {cite: ¶67–68}
  utility_securitization: {cite: ¶69–71}
