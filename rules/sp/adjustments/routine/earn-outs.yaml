section: Earn-outs and deferred consideration
about: The unpaid part of an acquisition's price is money borrowed from the seller.

adjustments:
  earn_outs:
    label: Earn-outs and deferred consideration
    cite: ¶93–97
    inputs:
      deferred_consideration:
        label: Deferred and contingent consideration not in reported debt
        unit: money
        min: 0
        help: The carrying amount of what is classed as a liability. Leave out what depends on continued employment.
      earn_out_charges:
        label: Changes in its fair value charged to reported EBITDA
        unit: money
        default: 0
        help: A credit is negative.
      earn_out_paid_in_cfo:
        label: Settlements paid out of reported CFO
        unit: money
        default: 0
        help: Cash received is negative.
    effects:
      debt: deferred_consideration
      ebitda: earn_out_charges
      cfo: earn_out_paid_in_cfo
