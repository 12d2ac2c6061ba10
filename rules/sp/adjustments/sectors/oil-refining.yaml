section: Oil refining and marketing
about: Selling down old, cheap layers of inventory lifts profit once and says nothing of what a refiner can sustain.

adjustments:
  lifo_liquidation:
    label: LIFO liquidation gains
    cite: ¶172–174
    basis: typical
    inputs:
      lifo_liquidation_gains: {label: Gains from liquidating LIFO inventory, unit: money, min: 0}
    effects:
      ebitda: -lifo_liquidation_gains
      ebit: -lifo_liquidation_gains
