section: Regulatory environment and asset ownership model
about: The regulator's rules, and the network's hold on its assets, decide how steady its cash flow is.

inputs:
  regulatory_stability:
    label: Stability and predictability of regulatory regime
    scale: categories
    cite: Exhibit 2; Stability and Predictability of Regulatory Regime
    help: Judge the conditions that you expect to last, including how disputes are settled and changes are consulted on.
    criteria:
      Aaa: >-
        An independent regulator has been steady for more than 15 years. It always keeps to clear rules on who bears
        each risk, and shares its financial models.
      Aa: An independent regulator has been steady for more than 10 years, and as a rule keeps to clear rules on risk.
      A: The regulator is largely independent, and its rules on risk rest on precedent in the same jurisdiction.
      Baa: >-
        The regime is young and unproven, but borrows tested principles, and other utilities there are regulated openly
        and independently.
      Ba: >-
        Rules exist but are unevenly followed, and tariffs are bargained over or swayed by politics. Some other
        utilities there have been treated predictably.
      B: The rules are vague, unproven or being rewritten, and politicians have interfered before.
      Caa: There are no settled rules, or erratic and political decisions do the network serious harm.

  asset_ownership:
    label: Asset ownership model
    scale: categories
    cite: Exhibit 2; Asset Ownership Model
    help: A or better needs property rights so firm that a change of owner, even by the state, could not hurt creditors.
    criteria:
      Aaa: The network owns its key assets in perpetuity, and no change of owner could hurt creditors.
      Aa: >-
        The network owns its key assets under a license that can be lost for poor performance or finances. Or it has a
        long concession, and a strong counterparty must promptly pay the residual value at the end. No change of owner
        could hurt creditors.
      A: >-
        The network has a long concession, and a strong counterparty owes the residual value but by no set date. Or it
        has a very wide book of medium or long leases or contracts, over 95% of which renew. No change of owner could
        hurt creditors.
      Baa: >-
        The network has a long concession with an unproven claim to residual value, or a wide book of medium-term leases
        or contracts, over 90% of which renew. Or property rights leave creditors a small risk from a change of owner.
      Ba: >-
        A concession's residual value must be negotiated, or the network has a good spread of short leases or contracts,
        over 80% of which renew. Or property law may be unproven. Creditors would probably lose from a change of owner.
      B: >-
        The network has a narrow book of short leases or contracts with unclear renewal or compensation, or a raised
        chance of losing the assets. Compensation would probably be minimal, and could be very late.
      Caa: A breach is likely to end the network's license or contract, or seizure without payment is very likely.

  cost_recovery:
    label: Cost and investment recovery
    scale: categories
    cite: Exhibit 2; Cost and Investment Recovery
    help: Judge how risk is split between the network and its customers, and how soon overspending is recovered.
    criteria:
      Aaa: The network can change its tariffs at will, with nobody's approval.
      Aa: >-
        Tariffs promptly cover running costs, depreciation and energy lost in transit, and all investment earns a fair
        return from the day it is spent. Unplanned costs reach revenue quickly, with little or no efficiency test.
      A: >-
        Allowances are reset at least every five years, and investment earns a fair return as it is spent, with all
        spending tested for efficiency. Energy lost in transit carries no price risk. Unplanned costs are generally
        recovered soon, though perhaps in part, after review or in the next period. The network should meet its targets.
      Baa: >-
        Costs and a return are recovered, but only after retrospective approval or at reviews more than five years
        apart. Energy lost in transit carries some price risk, and some revenue is deferred. Unplanned costs come back
        slowly, or may face a strict efficiency test or come back only in small part. The network may miss its targets.
      Ba: >-
        Tariffs meet most running costs, but omit some, understate depreciation and do not clearly or fairly reward
        investment. Energy lost in transit carries large price risk. Overspending is not recovered, or its recovery is
        in great doubt, and poor performance is likely to cut deep into returns.
      B: >-
        Tariffs omit some costs and understate depreciation, and the network bears all the price risk on energy lost in
        transit. Cash running costs are still met.
      Caa: Revenue is not expected to meet even cash running costs.

  revenue_risk:
    label: Revenue risk
    scale: categories
    cite: Exhibit 2; Revenue Risk
    help: Judge how far collected revenue can stray from what the regulator allowed.
    criteria:
      Aaa: Customers pay for capacity, so volumes do not matter.
      Aa: Charges follow volumes, but these are steady and a revenue cap soon makes up any shortfall.
      A: Volumes move somewhat under a revenue cap, or move little under a mixed price and revenue cap.
      Baa: Volumes move moderately under a mixed cap, or connection fees matter somewhat.
      Ba: Volumes move a good deal under a price cap, or connection fees are a material part of revenue.
      B: Volumes swing widely under a price cap, or the network leans very heavily on connection fees.
      Caa: One customer or industry takes much of the volume under a price cap, or connection fees are most of revenue.
